import type { Network } from '../case/network.ts';
import { Market, type Move } from '../transfers/market.ts';
import { TUNING } from '../tuning.ts';
import type { SiteHabits } from './habits.ts';
import type { SiteModel } from './site-model.ts';
import { StockCurve, straightCurve } from './stock-curve.ts';

/** What transfers mean to a site. */
export interface ShortfallOutcome {
  /** For each size of shortfall: the cost of the transfers that cover it, and the units still lost. */
  transferCost: StockCurve;
  lost: StockCurve;
  /** For each closing level: what that stock saves its neighbours in a period, as a cost below 0. */
  giving?: Float64Array;
}

export const ALL_LOST: ShortfallOutcome = { transferCost: straightCurve(0), lost: straightCurve(1) };

/** Shortfalls to try, as shares of the site's largest demand. */
const SHORTFALLS = [0.01, 0.03, 0.07, 0.15, 0.3, 0.55, 1];
/** A shortfall is small or large, against its mean. */
const SWINGS = [0.3, 1, 1.7];
const NEAREST_DONORS = 5;

/** Tries shortfalls of several sizes on each site's neighbours, as they are usually stocked. */
export function shortfallOutcomes(
  network: Network,
  models: readonly SiteModel[],
  habits: readonly SiteHabits[],
  shortagePrices: Float64Array,
): ShortfallOutcome[] {
  const open = models.map(() => true);
  const closingCosts = habits.map(({ closingCost }) => closingCost);
  // Each market has a third of the sites lean, a third ordinary and a third rich.
  const markets = SWINGS.map((_, draw) => {
    const market = new Market(network, open, shortagePrices, closingCosts);
    market.balance.set(habits.map(({ stocks }, i) => stocks[(draw + i) % stocks.length]!));
    market.delivered.set(market.balance);
    return market;
  });
  const giving = models.map(({ levels }) => new Float64Array(levels.length));
  for (const [site, { shortChance, shortfall }] of habits.entries()) {
    if (shortfall <= 0) continue;
    for (const [draw, market] of markets.entries())
      creditDonors(
        market,
        models,
        giving,
        site,
        SWINGS[draw]! * shortfall,
        (TUNING.give! * shortChance) / markets.length,
      );
  }

  return models.map((model, site) => {
    const largest = Math.max(...[model.usual, ...model.periods].map(({ demand }) => demand.values.at(-1)!));
    const sizes = Float64Array.from([0, ...SHORTFALLS], (share) => share * (largest || 1));
    const transferCost = new Float64Array(sizes.length);
    const lost = new Float64Array(sizes.length);
    for (const market of markets)
      for (let k = 1; k < sizes.length; k++) {
        const tried = tryShortfall(market, site, sizes[k]!);
        transferCost[k]! += (TUNING.regret! * tried.cost) / markets.length;
        lost[k]! += tried.lost / markets.length;
      }
    return {
      transferCost: new StockCurve(sizes, transferCost),
      lost: new StockCurve(sizes, lost),
      giving: giving[site],
    };
  });
}

/** How a shortfall would be covered. The market is left as it was. */
function tryShortfall(
  market: Market,
  site: number,
  size: number,
  barred?: number,
): { cost: number; lost: number; moves: Move[] } {
  const { balance } = market;
  const held = balance[site]!;
  const moves: Move[] = [];
  balance[site] = -size;
  market.cover(site, moves, barred);
  const lost = Math.max(0, -balance[site]);
  let cost = 0;
  for (const move of moves) {
    market.apply(move, -1);
    cost += market.fee(move) + market.regret(move.from, balance[move.from]!, move.quantity);
  }
  balance[site] = held;
  return { cost, lost, moves };
}

/** Credits each likely donor, at each of its levels, with what it would save on a shortfall against the next best. */
function creditDonors(
  market: Market,
  models: readonly SiteModel[],
  giving: readonly Float64Array[],
  to: number,
  size: number,
  chance: number,
): void {
  const covered = tryShortfall(market, to, size);
  const used = covered.moves.map(({ from }) => from);
  for (const from of new Set([...used, ...market.network.geography.donors[to]!.subarray(0, NEAREST_DONORS)])) {
    const without = used.includes(from) ? tryShortfall(market, to, size, from) : covered;
    const worth = (without.cost + without.lost * market.shortagePrices[to]!) / size;
    const { levels, site } = models[from]!;
    for (let k = 1; k < levels.length; k++) {
      const quantity = Math.min(size, levels[k]! - (site.minStock ?? 0));
      if (quantity <= 0) continue;
      const saving = worth * quantity - market.fee({ from, to, quantity }) - market.regret(from, levels[k]!, quantity);
      if (saving > 0) giving[from]![k]! -= chance * saving;
    }
  }
}
