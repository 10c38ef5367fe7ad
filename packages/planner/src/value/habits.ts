import { TUNING } from '../tuning.ts';
import type { SiteModel } from './site-model.ts';
import type { SiteValue } from './site-value.ts';
import { dot, type StockCurve, straightCurve } from './stock-curve.ts';

/** How a site looks to its neighbours in the coming periods. */
export interface SiteHabits {
  /** Its closing stock in a lean, an ordinary and a rich period. */
  stocks: number[];
  closingCost: StockCurve;
  /** The chance that it is short in a period, and its mean shortfall then. */
  shortChance: number;
  shortfall: number;
}

const QUANTILES = [1 / 6, 1 / 2, 5 / 6];

/** Before anything is known of the site's value: it swings between empty and an economic order with safety stock. */
export function guessedHabits({ site, usual, visit }: SiteModel): SiteHabits {
  const { mean, variance } = usual.demand;
  const batch = Math.sqrt((2 * visit.mean * mean) / site.holdingCost) || 0;
  const full = Math.min(site.capacity, batch + 3 * Math.sqrt(variance));
  return {
    stocks: QUANTILES.map((share) =>
      TUNING.actual ? Math.min(share * full, TUNING.actual * site.stock) : share * full,
    ),
    // What it gives must be brought again, at a share of a visit.
    closingCost: straightCurve(full > 0 ? -visit.mean / full : 0),
    shortChance: 0,
    shortfall: 0,
  };
}

export function habitsOf(value: SiteValue): SiteHabits {
  const { levels, usual } = value.model;
  const occupancy = value.occupancy(TUNING.rounds!);
  const closing = usual.advance(occupancy);
  const shortChance = dot(
    occupancy,
    levels.map((level) => usual.demand.chanceAbove(level)),
  );
  const shortUnits = usual.demand.mean - dot(occupancy, levels) + dot(occupancy, usual.left);
  return {
    stocks: QUANTILES.map((share) => {
      let k = 0;
      for (let reached = closing[0]!; reached < share && k < levels.length - 1;) reached += closing[++k]!;
      return TUNING.donorShare! * levels[k]!;
    }),
    // A surplus is gladly given, but only once, so giving keeps its long-run price.
    closingCost: guessedHabits(value.model).closingCost,
    shortChance,
    shortfall: shortChance > 1e-4 ? shortUnits / shortChance : 0,
  };
}
