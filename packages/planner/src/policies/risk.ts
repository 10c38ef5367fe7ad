import { TUNING } from '../tuning.ts';
import type { SiteValue } from '../value/site-value.ts';
import { lowestIndex, StockCurve } from '../value/stock-curve.ts';
import type { Leg, SitePolicy } from './site-policy.ts';

/** Prices a schedule by its expected holding, transfers and lost sales, and the worth of the stock that it leaves. */
export function riskPolicy(value: SiteValue): SitePolicy {
  const { model, future, periodCosts } = value;
  const { levels, periods, site, visit } = model;
  const horizon = periods.length;
  const opening = new StockCurve(levels, future[horizon]!).at(site.stock);

  const atEnd = (end: number): Float64Array => {
    if (end === horizon) return future[horizon]!.map((cost) => cost - opening);
    if (!TUNING.skip) return new Float64Array(levels.length);
    const after = periods[end]!.expect(future[end + 1]!, periodCosts[end]);
    const best = lowestIndex(after);
    return after.map((cost, k) => Math.min(0, cost - after[model.refilled(k, best)]! - TUNING.skip! * visit.draws[0]!));
  };

  return {
    legsTo(end) {
      const legs: Leg[] = [];
      let later = atEnd(end);
      let left = levels;
      for (let start = end - 1; start >= 0; start--) {
        const costs = periods[start]!.expect(later, periodCosts[start]);
        left = periods[start]!.expect(left);
        const [costCurve, leftCurve] = [new StockCurve(levels, costs), new StockCurve(levels, left)];
        legs[start] = {
          level: levels[lowestIndex(costs)]!,
          cost: (stock) => costCurve.at(stock),
          left: (stock) => leftCurve.at(stock),
        };
        // The plan is made anew each period, so a site that runs low early can still be fitted in, at a price.
        later = model.isOpen(start) ? model.withVisit(costs, [visit.offRoute]) : costs;
      }
      return legs;
    },
  };
}
