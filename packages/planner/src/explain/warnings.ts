import { showQuantity, showSite } from '@tideover/solver';
import type { Trial } from '../simulation/trial.ts';
import { isReachable } from './cheapest-stop.ts';
import { about, percent } from './wording.ts';

const MOST_SITES_NAMED = 10;

/** What no plan could put right, and targets that this one misses. */
export function warningsFor({ prepared, simulation }: Trial): string[] {
  const { network, demand } = prepared;
  const { sites, settings, largestLoad } = network;
  const aboutSites = sites.flatMap((site, i) => {
    const { capacity, stock } = site;
    const peak = Math.max(...demand[i]!.periods.map(({ mean }) => mean));
    const expects = (): string => `${showSite(site)} expects ${about(peak)} in a ${settings.period}`;
    if (stock > capacity)
      return `${showSite(site)} holds ${showQuantity(stock)}, over its capacity of ${showQuantity(capacity)}.`;
    if (peak === 0 || largestLoad === 0) return [];
    if (!isReachable(network, i)) return `No vehicle can reach ${showSite(site)} and return within its limits.`;
    if (peak > capacity) return `${expects()}, and can hold only ${showQuantity(capacity)}.`;
    if (peak > largestLoad) return `${expects()}, and its one visit can bring only ${showQuantity(largestLoad)}.`;
    if (settings.replenishment === 'order-up-to' && capacity - stock > largestLoad)
      return `${showSite(site)} has more room than any vehicle can fill, so order-up-to cannot serve it.`;
    return [];
  });
  const warnings = aboutSites.slice(0, MOST_SITES_NAMED);
  if (aboutSites.length > warnings.length)
    warnings.push(`${aboutSites.length - warnings.length} more sites have such limits.`);
  if (largestLoad === 0) warnings.push('The fleet has no vehicles.');
  const { targetFillRate } = settings;
  if (targetFillRate !== undefined && simulation.fillRate < targetFillRate) {
    const miss = `The expected fill rate is ${percent(simulation.fillRate)}, under the target of ${percent(targetFillRate)}.`;
    const isSet = settings.policy === 'reorder-point' && settings.reorderLevel !== undefined;
    warnings.push(isSet ? `${miss} Raise the reorder level, or leave it out to have one set for the target.` : miss);
  }
  return warnings;
}
