import type { ReactNode } from 'react';

export const waves = 'M5 9.25c2.3-3 4.7-3 7 0s4.7 3 7 0M5 14.75c2.3-3 4.7-3 7 0s4.7 3 7 0';

export function Logo({ size = 24 }: { size?: number }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 24 24" width={size} height={size} className="shrink-0">
      <rect width={24} height={24} rx={6} fill="var(--accent)" />
      <path d={waves} fill="none" stroke="var(--on-accent)" strokeWidth={1.9} strokeLinecap="round" />
    </svg>
  );
}
