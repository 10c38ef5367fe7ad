import { Random } from '@tideover/solver';
import type { Network } from '../case/network.ts';
import type { SiteDemand } from '../case/site-demand.ts';

const DEFAULT_PATHS = 1000;
const FEWEST_PATHS = 100;
const MOST_CELLS = 8e6;

/** A thousand paths, or fewer where they would take too much memory. */
export function defaultPathCount({ sites, dates }: Network): number {
  return Math.max(FEWEST_PATHS, Math.min(DEFAULT_PATHS, Math.floor(MOST_CELLS / (sites.length * dates.length))));
}

/**
 * Sampled demand. Each site and period takes evenly spaced quantiles, shuffled by a seed made of the site's id and the
 * date. So any two plans meet the same luck wherever they share a site and a date, whatever else differs.
 */
export class DemandPaths {
  /** For each period, the demand of a site on a path at `path * sites + site`. */
  readonly periods: Float64Array[];

  constructor(
    { sites, dates }: Network,
    demand: readonly SiteDemand[],
    readonly count: number,
  ) {
    const draws = new Float64Array(count);
    this.periods = dates.map((date, t) => {
      const cells = new Float64Array(count * sites.length);
      for (const [site, { id }] of sites.entries()) {
        const { values, chances } = demand[site]!.periods[t]!;
        for (let path = 0, at = 0, reached = chances[0]!; path < count; path++) {
          while (reached * count < path + 0.5 && at < values.length - 1) reached += chances[++at]!;
          draws[path] = values[at]!;
        }
        new Random(hash(id), hash(date)).shuffle(draws);
        for (let path = 0; path < count; path++) cells[path * sites.length + site] = draws[path]!;
      }
      return cells;
    });
  }
}

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value >>> 0;
}
