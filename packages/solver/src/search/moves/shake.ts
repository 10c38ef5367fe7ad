import { FORBIDDEN, FROZEN } from '../instance/visit-rules.ts';
import type { Search } from '../search.ts';
import { NO_ROUTE } from '../state/routes.ts';
import { chooseString, orderChosen, randomVisit } from './choose.ts';
import { scheduleChosen, unscheduleChosen } from './reschedule.ts';
import { nearbyPeriod, retimeChosen } from './retime.ts';

export const NO_PERIOD = -1;

/**
 * Changes which periods have how many routes, whatever it costs: it takes a run of annealing to tell whether that
 * pays. Returns a period that the run should keep away from at first, lest it simply go back, or `NO_PERIOD`.
 */
export function shake(search: Search): number {
  const { random, offers, instance } = search;
  if (instance.periods === 1) return NO_PERIOD;
  search.chosen.clear();
  offers.reset(0, 1);
  const kind = random.next();
  const avoided = kind < 0.35 ? quietPeriod(search) : NO_PERIOD;
  let done: boolean;
  if (avoided !== NO_PERIOD) done = emptyPeriod(search, avoided);
  else done = kind < 0.65 ? reversePeriods(search) : retimeRoute(search);
  if (done && search.settle(Infinity)) search.commit();
  else search.undo();
  return avoided;
}

/** The quieter of two random periods with stops. */
function quietPeriod({ routes: { stops }, random }: Search): number {
  const busy = [...stops.keys()].filter((period) => stops[period]! > 0);
  if (busy.length === 0) return NO_PERIOD;
  const [one, other] = [random.pick(busy), random.pick(busy)];
  return stops[one]! < stops[other]! ? one : other;
}

function emptyPeriod(search: Search, period: number): boolean {
  for (let site = 1; site < search.instance.sites; site++)
    if (search.movableRoute(site, period) !== NO_ROUTE) search.chosen.add(site);
  search.offers.surcharge[period] = search.instance.scales.tripCost;
  unscheduleChosen(search);
  return scheduleChosen(search) && rescheduleEach(search);
}

function retimeRoute(search: Search): boolean {
  const { sites } = search.instance;
  const cell = randomVisit(search);
  if (cell === 0) return false;
  chooseString(search, cell % sites, Math.floor(cell / sites), sites);
  return retimeChosen(search, Math.floor(cell / sites));
}

/** Drives the routes of a stretch of periods in the opposite order of periods. */
function reversePeriods(search: Search): boolean {
  const { routes, instance, list } = search;
  const { sites, slots, visitRule } = instance;
  const one = search.random.below(instance.periods);
  const other = nearbyPeriod(search, one);
  const lifted = [];
  for (let route = Math.min(one, other) * slots; route < (Math.max(one, other) + 1) * slots; route++) {
    if (routes.frozen[route]) continue;
    const period = routes.periodOf[route]!;
    const stops = Array.from(list.subarray(0, routes.list(route, list)), (site) => ({
      site,
      quantity: routes.quantity.values[period * sites + site]!,
    }));
    for (const { site } of stops) routes.remove(site, period);
    lifted.push({ period: one + other - period, type: routes.typeOf[route]!, stops });
  }
  for (const { period, type, stops } of lifted) {
    const route = routes.idleRoute(period, type);
    for (const { site, quantity } of route === NO_ROUTE ? [] : stops) {
      const rule = visitRule[period * sites + site];
      if (rule !== FORBIDDEN && rule !== FROZEN) routes.insert(site, route, routes.last.values[route]!, quantity);
    }
  }
  return rescheduleEach(search) && rescheduleEach(search);
}

/** Lets every customer choose anew while the others stay, so that the routes keep their shape. */
function rescheduleEach(search: Search): boolean {
  for (let site = 1; site < search.instance.sites; site++) search.chosen.add(site);
  orderChosen(search);
  for (let k = 0; k < search.chosen.size; k++) {
    search.unschedule(search.chosen.items[k]!);
    if (!scheduleChosen(search, k, k + 1)) return false;
  }
  return true;
}
