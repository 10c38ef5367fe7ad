import type { DemandHistory } from '../history/classify.ts';
import { smooth, smoothFitted } from './smoothing.ts';

export const METHODS = ['auto', 'croston', 'sba', 'tsb', 'adida', 'imapa'] as const;
export type Method = (typeof METHODS)[number];
export type NamedMethod = Exclude<Method, 'auto'>;

/** Mean demand a period by a textbook method. Unknown periods are skipped. ADIDA and IMAPA fit their own `alpha`. */
export function pointForecast(history: DemandHistory, method: NamedMethod, alpha: number = 0.1): number {
  const values = history.filter((value) => value !== null).map((value) => Math.max(0, value));
  const sizes = values.filter((value) => value > 0);
  if (sizes.length === 0) return 0;

  switch (method) {
    // Croston (1972): a smoothed size over a smoothed interval.
    case 'croston':
      return smooth(sizes, alpha) / smooth(intervals(values), alpha);
    // Syntetos and Boylan (2005) remove Croston's upward bias.
    case 'sba':
      return (1 - alpha / 2) * pointForecast(values, 'croston', alpha);
    // Teunter, Syntetos and Babai (2011) smooth the chance of demand, which fades when orders stop.
    case 'tsb':
      return smooth(sizes, alpha) * smooth(values.map(Math.sign), alpha);
    // Nikolopoulos and others (2011) add periods up until few blocks are empty.
    case 'adida':
      return blockForecast(values, blockLength(values));
    // Petropoulos and Kourentzes (2015) average over the block lengths.
    case 'imapa': {
      const longest = blockLength(values);
      let sum = 0;
      for (let length = 1; length <= longest; length++) sum += blockForecast(values, length);
      return sum / longest;
    }
  }
}

/** The gaps between demands. The first counts from the start. */
function intervals(values: readonly number[]): number[] {
  const positions = values.flatMap((value, index) => (value > 0 ? [index + 1] : []));
  return positions.map((position, index) => position - (positions[index - 1] ?? 0));
}

/** The mean interval, with halves rounded to the even number. */
function blockLength(values: readonly number[]): number {
  const gaps = intervals(values);
  const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
  return mean % 1 === 0.5 ? 2 * Math.round(mean / 2) : Math.round(mean);
}

function blockForecast(values: readonly number[], length: number): number {
  const sums: number[] = [];
  for (let start = values.length % length; start < values.length; start += length) {
    let sum = 0;
    for (let index = start; index < start + length; index++) sum += values[index]!;
    sums.push(sum);
  }
  return smoothFitted(sums) / length;
}
