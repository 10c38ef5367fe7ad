import type { Axis } from '@/charts/plot.tsx';
import type { Format } from '@/lib/format.ts';

const NEARLY_ALL = 0.99;

/** Near 100% it spans a whole point, or a difference of one unit in a million would fill the chart. */
export function fillRateAxis(shares: readonly number[], format: Format): Axis {
  return {
    label: 'Demand served (%)',
    format: (share) => format.percent(share, 2),
    domain: shares.every((share) => share >= NEARLY_ALL) ? [NEARLY_ALL, 1] : undefined,
  };
}
