import { mentionsTotal } from '../layout/vocabulary.ts';

/**
 * The lines of a wide table that are sums, as "North total" and "Total 2024" may be. A site can have such a name too,
 * so the figures decide: a sum equals the lines since the last sum, or all lines before it.
 */
export function findSums(
  labels: (string | undefined)[],
  periods: number,
  quantityOf: (line: number, period: number) => number | null | undefined,
): Set<number> {
  const sums = new Set<number>();
  const suspects = labels.map((label) => mentionsTotal(label ?? ''));
  if (!suspects.includes(true)) return sums;
  const [group, all] = [new Float64Array(periods), new Float64Array(periods)];
  suspects.forEach((suspect, line) => {
    const own = Array.from({ length: periods }, (_, period) => quantityOf(line, period) ?? 0);
    // Figures are often saved rounded.
    const equals = (sum: Float64Array): boolean =>
      own.every((quantity, period) => Math.abs(quantity - sum[period]!) <= 0.01 * Math.abs(quantity));
    if (suspect && own.some(Boolean) && (equals(group) || equals(all))) {
      sums.add(line);
      group.fill(0);
      return;
    }
    own.forEach((quantity, period) => {
      group[period]! += quantity;
      all[period]! += quantity;
    });
  });
  return sums;
}
