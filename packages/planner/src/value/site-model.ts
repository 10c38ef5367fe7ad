import type { Distribution } from '@tideover/forecast';
import { type Customer, isOpen } from '@tideover/solver';
import type { Network } from '../case/network.ts';
import { TINY } from '../case/quantities.ts';
import { type SiteDemand, typicalOrder } from '../case/site-demand.ts';
import { PeriodModel } from './period-model.ts';
import { lowestIndex, stockLevels } from './stock-curve.ts';
import type { VisitPrice } from './visit-prices.ts';

/** How many periods past the plan a stock is valued over. */
const LOOK_AHEAD = { day: 120, week: 40, month: 18 };

/** One site on its own, as a small Markov decision problem over its stock level. */
export class SiteModel {
  readonly site: Customer;
  readonly levels: Float64Array;
  readonly periods: PeriodModel[];
  readonly usual: PeriodModel;
  readonly lookAhead: number;
  /** A unit held here is not held at the warehouse, but it must be held somewhere: this is the difference. */
  readonly extraHolding: number;
  /** From each level, the lowest and the highest level that one delivery can reach. */
  private readonly lowest: Int32Array;
  private readonly highest: Int32Array;

  constructor(
    network: Network,
    index: number,
    demand: SiteDemand,
    readonly visit: VisitPrice,
  ) {
    const site = (this.site = network.sites[index]!);
    const drop = network.drops[index]!;
    const levels = (this.levels = stockLevels(site.capacity, typicalOrder(demand.usual), drop.grain));
    const made = new Map<Distribution, PeriodModel>();
    const modelOf = (distribution: Distribution): PeriodModel => {
      if (!made.has(distribution)) made.set(distribution, new PeriodModel(levels, distribution));
      return made.get(distribution)!;
    };
    this.periods = demand.periods.map(modelOf);
    this.usual = modelOf(demand.usual);
    this.lookAhead = LOOK_AHEAD[network.settings.period];
    const { warehouse } = network.problem;
    this.extraHolding = Math.max(0, site.holdingCost - (warehouse.stock === undefined ? 0 : warehouse.holdingCost));

    const fillsUp = network.settings.replenishment === 'order-up-to';
    this.highest = Int32Array.from(levels, (stock) => {
      const most = stock + drop.atMost(Math.min(network.largestLoad, site.capacity - stock));
      return levels.findLastIndex((level) => level <= most + TINY);
    });
    this.lowest = this.highest.map((highest, k) => {
      const least = levels.findIndex((level) => level >= levels[k]! + drop.smallest - TINY);
      return fillsUp || least < 0 ? highest : Math.min(highest, least);
    });
  }

  isOpen(t: number): boolean {
    return isOpen(this.site, t + 1);
  }

  /** The level that a visit brings level `k` to, when `best` is the level to aim at. */
  refilled(k: number, best: number): number {
    return Math.min(this.highest[k]!, Math.max(this.lowest[k]!, best));
  }

  /** The cost from each opening stock, given the cost from each stock after delivery and a visit at one of `prices`. */
  withVisit(after: Float64Array, prices: readonly number[], into: Float64Array = after.slice()): Float64Array {
    const best = lowestIndex(after);
    for (let k = 0; k < after.length; k++) {
      const gain = after[k]! - after[this.refilled(k, best)]!;
      let saved = 0;
      for (let p = 0; p < prices.length; p++) saved += Math.max(0, gain - prices[p]!);
      into[k] = after[k]! - saved / prices.length;
    }
    return into;
  }
}
