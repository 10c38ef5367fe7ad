import type { SiteValue } from '../value/site-value.ts';
import { lowestIndex, StockCurve } from '../value/stock-curve.ts';
import type { Leg, SitePolicy } from './site-policy.ts';

/**
 * Prices a schedule by its expected holding, transfers and lost sales, and the worth of the stock that it leaves.
 * With `replanning`, a site that runs low before its next visit can still be fitted in, at a price.
 */
export function riskPolicy(value: SiteValue, replanning: boolean): SitePolicy {
  const { model, future, periodCosts } = value;
  const { levels, periods, site, visit } = model;
  const horizon = periods.length;
  const opening = new StockCurve(levels, future[horizon]!).at(site.stock);

  return {
    legsTo(end) {
      const legs: Leg[] = [];
      let later: Float64Array = future[horizon]!.map((cost) => (end === horizon ? cost - opening : 0));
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
        later = replanning && model.isOpen(start) ? model.withVisit(costs, [visit.offRoute]) : costs;
      }
      return legs;
    },
  };
}
