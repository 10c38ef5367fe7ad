import type { Instance } from '../instance/instance.ts';

const KEPT = 100;

/** Each customer's nearest other customers, worked out when first asked, so that the search starts at once. */
export class Neighbours {
  private readonly lists: (Int32Array | undefined)[];

  constructor(private readonly instance: Instance) {
    this.lists = Array.from({ length: instance.sites }, () => undefined);
  }

  /** The nearest first. */
  of(site: number): Int32Array {
    return this.lists[site] ?? (this.lists[site] = nearest(this.instance, site, KEPT));
  }
}

export function nearest(
  { sites, distance, reverse }: Pick<Instance, 'sites' | 'distance' | 'reverse'>,
  site: number,
  wanted: number,
): Int32Array {
  const count = Math.min(wanted, sites - 2);
  const list = new Int32Array(count);
  const apart = new Float64Array(count).fill(Infinity);
  for (let other = 1, found = 0; other < sites && count > 0; other++) {
    const roundTrip = distance[site * sites + other]! + reverse[site * sites + other]!;
    if (other === site || roundTrip >= apart[count - 1]!) continue;
    let place = found < count ? found++ : count - 1;
    for (; place > 0 && apart[place - 1]! > roundTrip; place--) {
      apart[place] = apart[place - 1]!;
      list[place] = list[place - 1]!;
    }
    apart[place] = roundTrip;
    list[place] = other;
  }
  return list;
}
