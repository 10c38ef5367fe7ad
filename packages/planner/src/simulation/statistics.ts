import type { Range } from '../model/dated-plan.ts';
import type { Difference } from '../model/results.ts';

export function mean(values: Float64Array): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k]!;
  return total / values.length;
}

/** Simulated figures carry no more digits than this, which keeps a stored plan small. */
export function rounded(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

/** The 10th and 90th percentile. It reorders `values`. */
export function middleRange(values: Float64Array): Range {
  const tenth = Math.floor(values.length / 10);
  const low = select(values, tenth, 0);
  return { low: rounded(low), high: rounded(select(values, values.length - 1 - tenth, tenth)) };
}

/** The value of this rank, by Hoare's quickselect. Values before `from` are known to be the smallest. */
function select(values: Float64Array, rank: number, from: number): number {
  for (let to = values.length - 1; from < to;) {
    const pivot = values[rank]!;
    let [i, j] = [from, to];
    while (i <= j) {
      while (values[i]! < pivot) i++;
      while (values[j]! > pivot) j--;
      if (i > j) break;
      const held = values[i]!;
      values[i++] = values[j]!;
      values[j--] = held;
    }
    if (j < rank) from = i;
    if (rank < i) to = j;
  }
  return values[rank]!;
}

/** The mean of `values` less `base`, path by path, with its 95% confidence interval. */
export function pairedDifference(values: Float64Array, base: Float64Array): Difference {
  const differences = values.map((value, path) => value - base[path]!);
  const middle = mean(differences);
  const variance = mean(differences.map((difference) => (difference - middle) ** 2));
  const margin = 1.96 * Math.sqrt(variance / Math.max(1, values.length - 1));
  return { mean: rounded(middle), low: rounded(middle - margin), high: rounded(middle + margin) };
}
