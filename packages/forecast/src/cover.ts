import type { Distribution } from './distribution/distribution.ts';
import type { SeriesForecast } from './forecast-demand.ts';

const GRID_POINTS = 200;

/** How many periods `stock` lasts at the mean forecast. Null when no demand is expected to use it up. */
export function periodsOfCover(
  { periods, usual }: Pick<SeriesForecast, 'periods' | 'usual'>,
  stock: number,
): number | null {
  let left = stock;
  for (const [index, { mean }] of periods.entries()) {
    if (mean > left) return index + left / mean;
    left -= mean;
  }
  return usual.mean > 0 ? periods.length + left / usual.mean : null;
}

/** For each period, the chance that demand up to its end is more than `stock`. Periods are taken as independent. */
export function runOutChances(periods: readonly Distribution[], stock: number): number[] {
  const exact = stock <= GRID_POINTS && periods.every(({ values }) => values.every(Number.isInteger));
  const last = exact || stock === 0 ? Math.floor(stock) : GRID_POINTS;
  const step = exact ? 1 : stock / GRID_POINTS;

  // The chance of each total so far, as long as the stock has covered it.
  let covered = new Float64Array(last + 1);
  covered[0] = 1;
  return periods.map((period) => {
    const demand = step > 0 ? period.onGrid(step, last + 2) : [1 - period.chanceAbove(0)];
    const next = new Float64Array(last + 1);
    for (let more = 0; more < demand.length; more++) {
      const chance = demand[more]!;
      if (chance > 0)
        for (let total = 0; total + more <= last; total++) next[total + more]! += chance * covered[total]!;
    }
    covered = next;
    const chance = 1 - covered.reduce((sum, share) => sum + share);
    return chance < 1e-12 ? 0 : chance;
  });
}
