import type { PreparedCase } from '../case/prepare-case.ts';
import { TINY } from '../case/quantities.ts';
import type { PlanRoutes } from '../model/dated-plan.ts';
import type { Move } from '../transfers/market.ts';
import { Deliveries } from './deliveries.ts';
import type { DemandPaths } from './demand-paths.ts';
import { Lanes } from './lanes.ts';

/** How a plan fared on each path. Tables by path and site are indexed `path * sites + site`. */
export class Simulation {
  // By path.
  readonly holding: Float64Array;
  readonly transfers: Float64Array;
  readonly shortage: Float64Array;
  readonly asked: Float64Array;
  readonly lost: Float64Array;
  /** For each period, by path and site. */
  readonly closing: Float64Array[] = [];
  /** For each period, by site: the paths on which it has run out so far, before transfers. */
  readonly runOuts: Int32Array[] = [];
  /** For each period, by site: the paths on which its demand is more than its stock, before transfers. */
  readonly shortfalls: Int32Array[] = [];
  /** For each period. */
  readonly lanes: Lanes[] = [];
  // By site.
  readonly lostUnits: Float64Array;
  readonly pathsWithLoss: Int32Array;
  transferCount = 0;

  private readonly hasRunOut: Uint8Array;
  private readonly hasLost: Uint8Array;
  private readonly warehouse: Float64Array;

  constructor(
    private readonly prepared: PreparedCase,
    plan: PlanRoutes,
    readonly paths: DemandPaths,
  ) {
    const { sites, dates, problem } = prepared.network;
    const byPath = (): Float64Array => new Float64Array(paths.count);
    this.holding = byPath();
    this.transfers = byPath();
    this.shortage = byPath();
    this.asked = byPath();
    this.lost = byPath();
    this.warehouse = byPath().fill(problem.warehouse.stock ?? Infinity);
    this.lostUnits = new Float64Array(sites.length);
    this.pathsWithLoss = new Int32Array(sites.length);
    this.hasRunOut = new Uint8Array(paths.count * sites.length);
    this.hasLost = new Uint8Array(paths.count * sites.length);
    for (const t of dates.keys()) this.play(t, new Deliveries(prepared.network, plan[t]?.routes ?? [], t === 0));
  }

  get fillRate(): number {
    const asked = this.asked.reduce((a, b) => a + b);
    return asked > 0 ? 1 - this.lost.reduce((a, b) => a + b) / asked : 1;
  }

  private play(t: number, deliveries: Deliveries): void {
    const { hasRunOut, hasLost, lostUnits, pathsWithLoss } = this;
    const { sites, problem } = this.prepared.network;
    const size = sites.length;
    const market = this.prepared.market(t);
    const { delivered, balance } = market;
    const demand = this.paths.periods[t]!;
    const opening = Float64Array.from(sites, ({ stock }) => stock);
    const holdingCosts = Float64Array.from(sites, ({ holdingCost }) => holdingCost);
    const closing = new Float64Array(demand.length);
    const runOuts = this.runOuts[t - 1]?.slice() ?? new Int32Array(size);
    const shortfalls = new Int32Array(size);
    const lanes = new Lanes(size);

    for (let path = 0; path < this.paths.count; path++) {
      const row = path * size;
      delivered.set(this.closing[t - 1]?.subarray(row, row + size) ?? opening);
      const supply = this.warehouse[path]! + (problem.warehouse.inflow?.[t] ?? 0);
      const unshipped = (this.warehouse[path] = supply - deliveries.carryOut(delivered, supply));
      let holding = unshipped < Infinity ? unshipped * problem.warehouse.holdingCost : 0;
      let asked = 0;
      for (let site = 0; site < size; site++) {
        asked += demand[row + site]!;
        balance[site] = delivered[site]! - demand[row + site]!;
        if (balance[site]! >= -TINY) continue;
        shortfalls[site]!++;
        if (hasRunOut[row + site]) continue;
        hasRunOut[row + site] = 1;
        runOuts[site]!++;
      }

      const moves: Move[] = [];
      market.coverAll(moves);
      for (const move of moves) {
        this.transfers[path]! += market.fee(move);
        lanes.add(move);
      }
      this.transferCount += moves.length;

      for (let site = 0; site < size; site++) {
        const left = balance[site]!;
        if (left > 0) holding += (closing[row + site] = left) * holdingCosts[site]!;
        if (left >= -TINY) continue;
        this.lost[path]! -= left;
        this.shortage[path]! -= left * (sites[site]!.shortageCost ?? 0);
        lostUnits[site]! -= left;
        if (!hasLost[row + site]) pathsWithLoss[site]!++;
        hasLost[row + site] = 1;
      }
      this.holding[path]! += holding;
      this.asked[path]! += asked;
    }
    this.closing.push(closing);
    this.runOuts.push(runOuts);
    this.shortfalls.push(shortfalls);
    this.lanes.push(lanes);
  }
}
