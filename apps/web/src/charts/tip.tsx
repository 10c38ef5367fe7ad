import type { ReactNode } from 'react';
import { Swatch } from '@/ui/badge.tsx';

export interface TipContent {
  title: string;
  rows?: readonly { label: string; value: string; color?: string }[];
}

interface TipProps extends TipContent {
  /** The point described, and the size of the positioned box that it lies in. */
  at: { x: number; y: number };
  within: { width: number; height: number };
}

/** Opens toward the middle of its box, so it is not cut off. */
export function Tip({ title, rows = [], at, within }: TipProps): ReactNode {
  const gap = 10;
  const across = at.x > within.width / 2 ? { right: within.width - at.x + gap } : { left: at.x + gap };
  const down = at.y > within.height / 2 ? { bottom: within.height - at.y } : { top: at.y };
  return (
    <div
      className="pointer-events-none absolute z-20 max-w-72 rounded-md bg-raised px-2.5 py-2 text-xs shadow-pop"
      style={{ ...across, ...down }}
    >
      <p className="font-medium break-words">{title}</p>
      {rows.map(({ label, value, color }, index) => (
        <p key={index} className="mt-1 flex items-center gap-1.5">
          {color && <Swatch color={color} />}
          <span className="truncate text-muted">{label}</span>
          <span className="ml-auto pl-3 text-right tabular-nums">{value}</span>
        </p>
      ))}
    </div>
  );
}
