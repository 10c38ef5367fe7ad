import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface MeterProps {
  label: string;
  value: number;
  max: number;
  color?: string;
  className?: string;
}

/** A thin bar for load, stock or progress. It turns red past its maximum. */
export function Meter({ label, value, max, color = 'var(--accent)', className = 'w-full' }: MeterProps): ReactNode {
  const share = max > 0 ? Math.min(1, Math.max(0, value / max)) : 0;
  return (
    <span
      role="meter"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={Math.min(value, max)}
      className={clsx('block h-1.5 overflow-hidden rounded-full bg-line', className)}
    >
      <span
        className="block h-full rounded-full transition-[width]"
        style={{ width: `${share * 100}%`, background: value > max ? 'var(--bad)' : color }}
      />
    </span>
  );
}
