export const SPREAD_HEADINGS = ['Runs', 'Median, ms', '95th percentile, ms', 'Worst, ms'];

/** The time that this share of the timings stayed within, in whole milliseconds. */
export function percentile(times: number[], share: number): number {
  return Math.round(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1]!);
}

/** The cells under `SPREAD_HEADINGS`. */
export function spread(times: number[]): number[] {
  return [times.length, ...[0.5, 0.95, 1].map((share) => percentile(times, share))];
}
