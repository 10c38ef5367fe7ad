import type { ReactNode } from 'react';

interface RangeBarProps {
  /** In percent of the track. */
  low: number;
  mean: number;
  high: number;
  color?: string;
}

/** A mean as a tick, and its range as a band. */
export function RangeBar({ low, mean, high, color = 'var(--accent)' }: RangeBarProps): ReactNode {
  return (
    <span aria-hidden className="relative block h-2 rounded-full bg-hover">
      <span
        className="absolute inset-y-0 rounded-full opacity-35"
        style={{ left: `${low}%`, width: `${high - low}%`, background: color }}
      />
      <span
        className="absolute -inset-y-0.5 w-[3px] -translate-x-1/2 rounded-full"
        style={{ left: `${mean}%`, background: color }}
      />
    </span>
  );
}
