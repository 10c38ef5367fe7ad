import type { Network } from '../case/network.ts';
import { sum } from '../case/quantities.ts';
import { Market, type Move } from '../transfers/market.ts';
import type { SiteModel } from './site-model.ts';
import { StockCurve, straightCurve } from './stock-curve.ts';

/** What follows from each size of shortfall: the cost of the transfers that cover it, and the units still lost. */
export interface ShortfallOutcome {
  transferCost: StockCurve;
  lost: StockCurve;
}

export const ALL_LOST: ShortfallOutcome = { transferCost: straightCurve(0), lost: straightCurve(1) };

/** Shortfalls to try, as shares of the site's largest demand. */
const SHORTFALLS = [0.01, 0.03, 0.07, 0.15, 0.3, 0.55, 1];
/** A donor's stock in a lean, an ordinary and a rich period, as shares of its stock after a refill. */
const LUCK = [1 / 6, 1 / 2, 5 / 6];
/** A donor is refilled before it is empty, so a visit is spread over fewer units than it can hold. */
const RESTOCKING = 1.6;
const NEIGHBOURHOOD = 12;
const MOST_SUPPLY = 1.5;

/** Tries shortfalls of several sizes on each site's neighbours. */
export function shortfallOutcomes(
  network: Network,
  models: readonly SiteModel[],
  shortagePrices: Float64Array,
): ShortfallOutcome[] {
  if (!network.settings.transfers) return models.map(() => ALL_LOST);
  const markets = likelyMarkets(network, models, shortagePrices);
  return models.map((model, site) => {
    const largest = Math.max(...[model.usual, ...model.periods].map(({ demand }) => demand.values.at(-1)!));
    if (largest === 0) return ALL_LOST;
    const sizes = Float64Array.from([0, ...SHORTFALLS], (share) => share * largest);
    const transferCost = new Float64Array(sizes.length);
    const lost = new Float64Array(sizes.length);
    for (const market of markets)
      for (let k = 1; k < sizes.length; k++) {
        const tried = tryShortfall(market, site, sizes[k]!);
        transferCost[k]! += tried.cost / markets.length;
        lost[k]! += tried.lost / markets.length;
      }
    return { transferCost: new StockCurve(sizes, transferCost), lost: new StockCurve(sizes, lost) };
  });
}

/** Three markets, each with a third of the donors lean, a third ordinary and a third rich. */
function likelyMarkets(network: Network, models: readonly SiteModel[], shortagePrices: Float64Array): Market[] {
  const full = models.map(refilledStock);
  const supply = supplyAround(network, models, full);
  // What a donor gives must be brought again, at its share of a visit. A surplus is no cheaper: it can go only once.
  const closingCosts = models.map(({ visit }, i) =>
    straightCurve(full[i]! > 0 ? (-RESTOCKING * visit.mean) / full[i]! : 0),
  );
  const open = models.map(() => true);
  return LUCK.map((_, draw) => {
    const market = new Market(network, open, shortagePrices, closingCosts);
    market.balance.set(full.map((stock, i) => stock * supply[i]! * LUCK[(draw + i) % LUCK.length]!));
    market.delivered.set(market.balance);
    return market;
  });
}

/** Roughly what a refill brings a site to: an economic order, and safety stock. */
function refilledStock({ site, usual, visit }: SiteModel): number {
  const { mean, variance } = usual.demand;
  const batch = Math.sqrt((2 * visit.mean * mean) / site.holdingCost) || 0;
  return Math.min(site.capacity, batch + 3 * Math.sqrt(variance));
}

/**
 * How well stocked each neighbourhood really is: 1 when its sites are half full. It falls steeply as they empty.
 * Otherwise each site would count on the others, no trip would seem worth making, and the whole network would drain.
 */
function supplyAround({ geography }: Network, models: readonly SiteModel[], full: readonly number[]): number[] {
  return models.map((_, site) => {
    const near = [site, ...geography.neighbours[site]!.subarray(0, NEIGHBOURHOOD - 1)].filter((i) => full[i]! > 0);
    const fill = sum(near.map((i) => Math.min(1, models[i]!.site.stock / full[i]!))) / (near.length || 1);
    return Math.min(MOST_SUPPLY, (2 * fill) ** 2);
  });
}

/** The market is left as it was. */
function tryShortfall(market: Market, site: number, size: number): { cost: number; lost: number } {
  const { balance } = market;
  const held = balance[site]!;
  const moves: Move[] = [];
  balance[site] = -size;
  market.cover(site, moves);
  const lost = Math.max(0, -balance[site]);
  let cost = 0;
  for (const move of moves) {
    market.apply(move, -1);
    cost += market.fee(move) + market.regret(move.from, balance[move.from]!, move.quantity);
  }
  balance[site] = held;
  return { cost, lost };
}
