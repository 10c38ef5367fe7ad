import type { ReactNode } from 'react';

export interface LegendItem {
  label: string;
  color: string;
  shape?: keyof typeof shapes;
}

const shapes = {
  dot: <circle cx={7} cy={5} r={4} />,
  square: <rect x={2.5} y={0.5} width={9} height={9} rx={2} />,
  band: <rect width={14} height={10} rx={2} opacity={0.3} />,
  line: <rect y={4} width={14} height={2} rx={1} />,
  dashed: <path d="M0 4h5v2H0zM9 4h5v2H9z" />,
  range: <path d="M0 1h1.5v3.25h11V1H14v8h-1.5V5.75h-11V9H0z" />,
};

export function Legend({ items }: { items: readonly LegendItem[] }): ReactNode {
  return (
    <ul aria-label="Legend" className="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted">
      {items.map(({ label, color, shape = 'dot' }, index) => (
        <li key={index} className="flex items-center gap-1.5">
          <svg aria-hidden width={14} height={10} fill={color} className="shrink-0">
            {shapes[shape]}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
