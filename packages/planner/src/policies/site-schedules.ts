import type { ScheduleStep, VisitRules } from '@tideover/solver';
import type { Network } from '../case/network.ts';
import { tidy, TINY } from '../case/quantities.ts';
import type { Leg, SitePolicy } from './site-policy.ts';

export interface SiteSchedules {
  steps: ScheduleStep[];
  /** For each step, the level that its visit fills to. Absent where the quantity is firm. */
  fillTo: (number | undefined)[];
}

/** A step whose end state is not yet numbered. */
interface Arrival {
  step: ScheduleStep;
  stock: number;
}

/** The most states in a period. Each stands for the schedules that arrive with about the same stock. */
const STATES = 4;
/** Smaller loads on offer where vehicles or the warehouse may run short, as shares of the best. */
const PART_LOADS = [0.7, 0.4, 0.15];

/**
 * Lays a site's schedules out as the graph that the search walks. A state is "due for a visit in this period, with
 * about this stock", and a step makes that visit and runs on to the next.
 */
export function siteSchedules(
  network: Network,
  site: number,
  policy: SitePolicy,
  rules: VisitRules,
  scarce: boolean,
): SiteSchedules {
  const { horizon, replenishment } = network.settings;
  const { stock: opening, capacity, openPeriods } = network.sites[site]!;
  const drop = network.drops[site]!;
  const fillsUp = replenishment === 'order-up-to';
  const legs = Array.from({ length: horizon + 1 }, (_, end) => (end > 0 ? policy.legsTo(end) : []));
  const arrivals = legs.map((): Arrival[] => []);
  const schedules: SiteSchedules = { steps: [], fillTo: [] };
  const canVisit = (t: number): boolean => !rules(site, t).forbidden && (openPeriods?.includes(t + 1) ?? true);

  const quantitiesFor = (t: number, stock: number, leg: Leg): number[] => {
    const { quantity: locked, required } = rules(site, t);
    if (locked !== undefined) return [locked];
    // A later quantity is only room kept on the vehicle, so it is a round figure.
    const from = t === 0 ? stock : Math.floor(stock / drop.grain + TINY) * drop.grain;
    const best = drop.toward(fillsUp ? capacity : leg.level, from, fillsUp && t === 0 ? Infinity : network.largestLoad);
    if (best === 0 || best > network.largestLoad + TINY) return required ? [best] : [];
    if (fillsUp || !(scarce || best > network.largestLoad / 4)) return [best];
    const parts = PART_LOADS.slice(0, t === 0 ? undefined : 2);
    return [...new Set([best, ...parts.map((share) => drop.toward(from + share * best, from, best))])];
  };

  const branch = (from: number, start: number, stock: number, visited: boolean): void => {
    const extra = start === 0 ? (policy.firstPeriodCost?.(visited) ?? 0) : 0;
    const firm = start === 0 || rules(site, start).quantity !== undefined;
    for (let end = start + 1; end <= horizon; end++) {
      if (end < horizon && !canVisit(end)) continue;
      const leg = legs[end]![start]!;
      const quantities = visited ? quantitiesFor(start, stock, leg) : [0];
      for (const [option, quantity] of quantities.entries()) {
        const stinted = option === 0 ? 0 : (policy.partLoadPrice ?? 0) * (1 - quantity / quantities[0]!);
        const filled = Math.max(stock, Math.min(capacity, stock + quantity));
        const step: ScheduleStep = { from, to: 0, cost: extra + stinted + leg.cost(filled) };
        if (visited) Object.assign(step, { period: start + 1, quantity: tidy(quantity) });
        schedules.steps.push(step);
        schedules.fillTo.push(firm ? undefined : tidy(fillsUp ? capacity : option === 0 ? leg.level : filled));
        arrivals[end]!.push({ step, stock: leg.left(filled) });
      }
      if (end < horizon && rules(site, end).required) break;
    }
  };

  if (!rules(site, 0).required) branch(0, 0, opening, false);
  if (canVisit(0)) branch(0, 0, opening, true);
  let state = 0;
  for (let t = 1; t < horizon; t++) {
    for (const group of alikeInStock(arrivals[t]!)) {
      state++;
      for (const { step } of group) step.to = state;
      branch(state, t, group.reduce((total, { stock }) => total + stock, 0) / group.length, true);
    }
  }
  for (const { step } of arrivals[horizon]!) step.to = state + 1;
  return schedules;
}

/** Cuts arrivals into bands of stock. */
function alikeInStock(arrivals: readonly Arrival[]): Arrival[][] {
  const stocks = arrivals.map(({ stock }) => stock);
  const low = Math.min(...stocks);
  const width = (Math.max(...stocks) - low) / STATES + TINY;
  const bands = Array.from({ length: STATES }, (): Arrival[] => []);
  for (const arrival of arrivals) bands[Math.min(STATES - 1, Math.floor((arrival.stock - low) / width))]!.push(arrival);
  return bands.filter((band) => band.length > 0);
}
