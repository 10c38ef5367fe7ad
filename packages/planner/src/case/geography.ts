import { distanceMatrix, type Problem } from '@tideover/solver';
import type { Settings } from '../model/settings.ts';

export const WAREHOUSE = -1;

const NEIGHBOURS = 100;

/** Distances between sites, which are counted from 0, and who is near to whom. */
export class Geography {
  /** For each site, the sites nearest to it, the nearest first. */
  readonly neighbours: Int32Array[];
  /** Likewise, those that may send it a transfer. */
  readonly donors: Int32Array[];
  private readonly matrix: Float64Array;
  private readonly size: number;

  constructor(problem: Problem, { transfers }: Settings) {
    const { customers } = problem;
    this.matrix = distanceMatrix(problem);
    this.size = customers.length + 1;
    const neverGive = new Set(transfers?.neverGive);
    const everyone = Int32Array.from(customers.keys());
    const givers = transfers ? everyone.filter((site) => !neverGive.has(customers[site]!.id)) : new Int32Array();
    const reach = transfers?.maxDistance ?? Infinity;
    this.neighbours = customers.map((_, to) => this.nearest(everyone, to));
    this.donors = customers.map((_, to) =>
      (givers.length === everyone.length ? this.neighbours[to]! : this.nearest(givers, to)).filter(
        (from) => this.between(from, to) <= reach,
      ),
    );
  }

  between(from: number, to: number): number {
    return this.matrix[(from + 1) * this.size + to + 1]!;
  }

  roundTrip(site: number): number {
    return this.between(WAREHOUSE, site) + this.between(site, WAREHOUSE);
  }

  private nearest(sites: Int32Array, to: number): Int32Array {
    const distances = new Float64Array(sites.length);
    for (let k = 0; k < sites.length; k++) distances[k] = this.between(sites[k]!, to);
    const radius = distances.slice().sort()[NEIGHBOURS] ?? Infinity;
    return sites
      .filter((from, k) => from !== to && distances[k]! <= radius)
      .sort((a, b) => this.between(a, to) - this.between(b, to));
  }
}
