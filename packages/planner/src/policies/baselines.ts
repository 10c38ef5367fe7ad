import type { Network } from '../case/network.ts';
import { TINY } from '../case/quantities.ts';
import type { SiteModel } from '../value/site-model.ts';
import type { Leg, SitePolicy } from './site-policy.ts';
import type { SiteRule } from './site-rules.ts';

/** More than any one visit can cost, so that a rule gives way only when the fleet cannot keep it. */
function rulePrice({ settings, geography }: Network, { site, periods }: SiteModel, index: number): number {
  const { costs, vehicles } = settings;
  const trips = vehicles.map(
    ({ fixedCost = 0, perDistance = costs.perDistance }) => fixedCost + perDistance * geography.roundTrip(index),
  );
  return 2 * (Math.max(...trips) + costs.perStop + site.holdingCost * site.capacity * periods.length) || 1;
}

/** Legs that fill the site up and then run it down at the mean demand. `charge` sees each period's stock. */
function steadyLegs(
  { site }: SiteModel,
  means: readonly number[],
  end: number,
  charge: (t: number, closing: number) => number,
): Leg[] {
  const run = (start: number, stock: number): { cost: number; left: number } => {
    let cost = 0;
    for (let t = start; t < end; t++) {
      const closing = stock - means[t]!;
      stock = Math.max(0, closing);
      cost += site.holdingCost * stock + charge(t, closing);
    }
    return { cost, left: stock };
  };
  return Array.from({ length: end }, (_, start) => ({
    level: site.capacity,
    cost: (stock) => run(start, stock).cost,
    left: (stock) => run(start, stock).left,
  }));
}

/**
 * The first stage of Song, Chang and Luo (2023): order-up-to deliveries that never run out on a point forecast.
 * Stock left at the end is worth its share of the visit that would have to bring it.
 */
export function forecastPolicy(
  network: Network,
  model: SiteModel,
  index: number,
  { means, level }: SiteRule,
): SitePolicy {
  const { capacity, stock: opening } = model.site;
  const price = rulePrice(network, model, index);
  const worth = capacity > 0 && model.usual.demand.mean > 0 ? model.visit.mean / capacity : 0;
  const charge = (t: number, closing: number): number => {
    const short = level - closing;
    const runOut = short > TINY ? price * (1 + short / (capacity || short)) : 0;
    return runOut + (t === means.length - 1 ? worth * (opening - Math.max(0, closing)) : 0);
  };
  return { legsTo: (end) => steadyLegs(model, means, end, charge) };
}

/** Fills a site up when its stock is at or under a level, and not before. Later periods go by the mean demand. */
export function reorderPointPolicy(
  network: Network,
  model: SiteModel,
  index: number,
  { means, level }: SiteRule,
): SitePolicy {
  const price = rulePrice(network, model, index);
  const breach = (stock: number, visited: boolean): number => {
    const due = Math.max(0, stock) <= level + TINY;
    return due === visited ? 0 : due ? 2 * price : price;
  };
  return {
    // The rule is to fill up, though a smaller load would be cheaper to hold.
    partLoadPrice: 2 * price,
    firstPeriodCost: (visited) => 4 * breach(model.site.stock, visited),
    legsTo: (end) =>
      steadyLegs(model, means, end, (t, closing) => (t + 1 < means.length ? breach(closing, t + 1 === end) : 0)),
  };
}
