import type { Network } from '../case/network.ts';
import { sum } from '../case/quantities.ts';
import { typicalOrder } from '../case/site-demand.ts';
import type { SiteModel } from './site-model.ts';
import { stockValues } from './site-value.ts';

const BISECTIONS = 9;

/**
 * The price of a lost unit at each site. Where none is given, it is the lowest price at which the sites, each on its
 * own, would meet the target fill rate; or with no target, one so high that a run-out is worth any trip.
 */
export function shortagePrices(network: Network, models: readonly SiteModel[]): Float64Array {
  const { sites, settings, geography } = network;
  const prohibitive = models.map(({ site, usual, visit }, i) => {
    const trip =
      visit.offRoute + settings.costs.perDistance * geography.roundTrip(i) + (settings.transfers?.fixed ?? 0);
    const order = typicalOrder(usual.demand) || network.drops[i]!.unit;
    const carriage = (settings.transfers?.perUnitDistance ?? 0) * geography.roundTrip(i);
    return Math.max((20 * trip) / order, 1000 * site.holdingCost, 2 * carriage) || 1;
  });
  const { targetFillRate } = settings;
  if (targetFillRate === undefined) return Float64Array.from(sites, (site, i) => site.shortageCost ?? prohibitive[i]!);

  const pricesAt = (price: number): Float64Array => Float64Array.from(sites, (site) => site.shortageCost ?? price);
  const allowed = (1 - targetFillRate) * sum(models.map(({ usual }) => usual.demand.mean));
  let high = 10 * Math.max(...prohibitive);
  let low = Math.min(...prohibitive) / 1e4;
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = Math.sqrt(low * high);
    const prices = pricesAt(middle);
    const lost = sum(stockValues(network, models, prices).map((value) => value.lossRate()));
    if (lost > allowed) low = middle;
    else high = middle;
  }
  return pricesAt(high);
}
