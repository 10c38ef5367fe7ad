import type { Network } from '../case/network.ts';
import { Market, type Move } from '../transfers/market.ts';
import { TUNING } from '../tuning.ts';
import type { SiteModel } from './site-model.ts';
import { StockCurve, straightCurve } from './stock-curve.ts';

/** What follows from each size of shortfall: the cost of the transfers that cover it, and the units still lost. */
export interface ShortfallOutcome {
  transferCost: StockCurve;
  lost: StockCurve;
}

export const ALL_LOST: ShortfallOutcome = { transferCost: straightCurve(0), lost: straightCurve(1) };

/** How much donors hold, against their usual stock: a lean, an ordinary and a rich period. */
const DONOR_LUCK = [0.3, 1, 1.7];
/** Shortfalls to try, as shares of the site's largest demand. */
const SHORTFALLS = [0.01, 0.03, 0.07, 0.15, 0.3, 0.55, 1];

/** Tries shortfalls of several sizes on each site's neighbours, as they are usually stocked. */
export function shortfallOutcomes(
  network: Network,
  models: readonly SiteModel[],
  shortagePrices: Float64Array,
): ShortfallOutcome[] {
  if (!network.settings.transfers) return models.map(() => ALL_LOST);
  const usualStock = models.map(({ site, usual, visit }) => {
    const { mean, variance } = usual.demand;
    const batch = Math.sqrt((2 * visit.mean * mean) / site.holdingCost) || 0;
    return TUNING.donorShare! * Math.min(site.capacity, batch + 3 * Math.sqrt(variance));
  });
  // What a donor gives must be brought again, at a share of a visit.
  const closingCosts = models.map(({ visit }, i) =>
    straightCurve(usualStock[i]! > 0 ? (-TUNING.regret! * TUNING.donorShare! * visit.mean) / usualStock[i]! : 0),
  );
  const open = models.map(() => true);
  const markets = DONOR_LUCK.map((_, draw) => {
    const market = new Market(network, open, shortagePrices, closingCosts);
    market.balance.set(usualStock.map((stock, i) => stock * DONOR_LUCK[(draw + i) % DONOR_LUCK.length]!));
    market.delivered.set(market.balance);
    return market;
  });

  return models.map((model, site) => {
    const largest = Math.max(...[model.usual, ...model.periods].map(({ demand }) => demand.values.at(-1)!));
    if (largest === 0) return ALL_LOST;
    const sizes = Float64Array.from([0, ...SHORTFALLS], (share) => share * largest);
    const transferCost = new Float64Array(sizes.length);
    const lost = new Float64Array(sizes.length);
    for (const market of markets) {
      const held = market.balance[site]!;
      for (let k = 1; k < sizes.length; k++) {
        const moves: Move[] = [];
        market.balance[site] = -sizes[k]!;
        market.cover(site, moves);
        lost[k]! += Math.max(0, -market.balance[site]) / markets.length;
        for (const move of moves) {
          transferCost[k]! += (market.fee(move) - closingCosts[move.from]!.at(move.quantity)) / markets.length;
          market.apply(move, -1);
        }
      }
      market.balance[site] = held;
    }
    return { transferCost: new StockCurve(sizes, transferCost), lost: new StockCurve(sizes, lost) };
  });
}
