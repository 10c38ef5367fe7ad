import type { Network } from '../case/network.ts';
import type { PeriodModel } from './period-model.ts';
import { ALL_LOST, type ShortfallOutcome, shortfallOutcomes } from './shortfall-outcomes.ts';
import type { SiteModel } from './site-model.ts';
import { dot, lowestIndex, StockCurve } from './stock-curve.ts';

/** What a site's stock is worth in each period, found by value iteration. */
export class SiteValue {
  /** For each planned period and level after delivery: the mean cost of that period's holding and shortfalls. */
  readonly periodCosts: Float64Array[];
  /** The cost of going on from each opening stock, in each planned period and the one after. Only differences count. */
  readonly future: Float64Array[];
  private readonly usualCosts: Float64Array;

  constructor(
    readonly model: SiteModel,
    private readonly outcome: ShortfallOutcome,
    private readonly shortagePrice: number,
  ) {
    const { periods, usual, visit, site, extraHolding } = model;
    const usualRisks = this.risks(usual, outcome);
    const withHolding = (risks: Float64Array, { left }: PeriodModel, holding: number): Float64Array =>
      risks.map((risk, k) => risk + holding * left[k]!);
    const risks = periods.map((period, t) => {
      if (!model.isOpen(t)) return this.risks(period, ALL_LOST);
      return period === usual ? usualRisks : this.risks(period, outcome);
    });
    this.usualCosts = withHolding(usualRisks, usual, extraHolding);
    this.periodCosts = periods.map((period, t) => withHolding(risks[t]!, period, site.holdingCost));

    this.future = [this.longRun()];
    for (let t = periods.length - 1; t >= 0; t--) {
      const after = periods[t]!.expect(this.future[0]!, withHolding(risks[t]!, periods[t]!, extraHolding));
      this.future.unshift(model.isOpen(t) ? model.withVisit(after, visit.draws) : after);
    }
  }

  /** The cost of closing period `t` with each stock. */
  closingCost(t: number): StockCurve {
    const { levels, site } = this.model;
    return new StockCurve(
      levels,
      this.future[t + 1]!.map((cost, k) => cost + site.holdingCost * levels[k]!),
    );
  }

  /** The share of the next `rounds` ordinary periods that the site will begin at each level, after any delivery. */
  private occupancy(rounds: number): Float64Array {
    const { model } = this;
    const { usual, visit, levels, site } = model;
    const after = usual.expect(this.future.at(-1)!, this.usualCosts);
    const best = lowestIndex(after);
    const visitChances = after.map((cost, k) => {
      const gain = cost - after[model.refilled(k, best)]!;
      return visit.draws.filter((price) => price < gain).length / visit.draws.length;
    });
    const shares = new Float64Array(levels.length);
    let chances: Float64Array = new Float64Array(levels.length);
    chances[levels.findLastIndex((level) => level <= site.stock)] = 1;
    for (let round = 0; round < rounds; round++) {
      for (let k = levels.length - 1; k >= 0; k--) {
        const visited = chances[k]! * visitChances[k]!;
        chances[k]! -= visited;
        chances[model.refilled(k, best)]! += visited;
      }
      for (let k = 0; k < levels.length; k++) shares[k]! += chances[k]! / rounds;
      chances = usual.advance(chances);
    }
    return shares;
  }

  /** The mean units lost in a period, in the long run. */
  lossRate(): number {
    const { usual, lookAhead } = this.model;
    return dot(this.occupancy(lookAhead), usual.overShortfall(this.outcome.lost));
  }

  /** The mean cost of shortfalls. A unit under the minimum stock is priced like a lost one. */
  private risks(period: PeriodModel, outcome: ShortfallOutcome): Float64Array {
    const { levels, site } = this.model;
    const { transferCost, lost } = outcome;
    const costs = transferCost.values.map((cost, k) => cost + this.shortagePrice * lost.values[k]!);
    const risks = period.overShortfall(new StockCurve(lost.levels, costs));
    const { minStock } = site;
    if (!minStock) return risks;
    const { demand } = period;
    return risks.map((risk, k) => {
      const under = demand.expectedShortage(levels[k]! - minStock) - demand.expectedShortage(levels[k]!);
      return risk + this.shortagePrice * under;
    });
  }

  private longRun(): Float64Array {
    const { model } = this;
    const size = model.levels.length;
    const after = new Float64Array(size);
    let value = new Float64Array(size);
    let next = new Float64Array(size);
    for (let round = 0; round < model.lookAhead; round++) {
      model.withVisit(model.usual.expect(value, this.usualCosts, after), model.visit.draws, next);
      const base = next[0]!;
      let change = 0;
      for (let k = 0; k < size; k++) change = Math.max(change, Math.abs((next[k]! -= base) - value[k]!));
      [value, next] = [next, value];
      if (change < 1e-3 * model.visit.mean) break;
    }
    return value;
  }
}

/** Every site's value. Transfers are made when they pay at `shortagePrices`, and what is lost is charged at `charges`. */
export function stockValues(
  network: Network,
  models: readonly SiteModel[],
  shortagePrices: Float64Array,
  charges: Float64Array = shortagePrices,
): SiteValue[] {
  return shortfallOutcomes(network, models, shortagePrices).map(
    (outcome, i) => new SiteValue(models[i]!, outcome, charges[i]!),
  );
}
