import type { Move } from '../transfers/market.ts';

export interface LaneUse extends Move {
  /** The paths on which it carried a transfer. `quantity` is the sum over them. */
  paths: number;
}

/** Counts one period's transfers by sender and receiver. */
export class Lanes {
  private readonly uses = new Map<number, LaneUse>();

  constructor(private readonly siteCount: number) {}

  add({ from, to, quantity }: Move): void {
    const key = from * this.siteCount + to;
    const use = this.uses.get(key);
    if (!use) return void this.uses.set(key, { from, to, quantity, paths: 1 });
    use.quantity += quantity;
    use.paths++;
  }

  /** The most used first. */
  usedOn(leastPaths: number): LaneUse[] {
    return [...this.uses.values()].filter(({ paths }) => paths >= leastPaths).sort((a, b) => b.paths - a.paths);
  }
}
