import { isCalendarDate, periodStarts } from '@tideover/forecast';
import { InputError, isOpen, parseInput, parseProblem } from '@tideover/solver';
import type { Customer, Problem } from '@tideover/solver';
import type { Case, CaseSite, Place } from '../model/case.ts';
import { type Settings, settingsSchema } from '../model/settings.ts';
import { Geography } from './geography.ts';
import { DropRule } from './quantities.ts';
import { checkCalendar, openPeriodsOf } from './site-calendar.ts';

/** A checked case without its demand: sites, fleet, prices and distances. Sites and periods are counted from 0. */
export class Network {
  readonly settings: Settings;
  /** The case as the solver sees it, with no demand. */
  readonly problem: Problem;
  readonly sites: Customer[];
  readonly dates: string[];
  readonly indexOf: Map<string, number>;
  readonly drops: DropRule[];
  /** The most that one vehicle carries. */
  readonly largestLoad: number;
  readonly geography: Geography;

  /** A `geography` from the same sites and settings saves working it out again. */
  constructor(input: Case, geography?: Geography) {
    this.settings = parseInput(settingsSchema, input.settings, 'settings');
    if (!isCalendarDate(input.startsOn))
      throw new InputError(`The first period, "${input.startsOn}", is not a real date written YYYY-MM-DD.`);
    if (input.sites.length === 0) throw new InputError('There are no customers to plan for.');
    input.sites.forEach(checkCalendar);
    this.problem = problemOf(input, this.settings);
    this.sites = this.problem.customers;
    this.dates = periodStarts(input.startsOn, this.settings.period, this.settings.horizon);
    this.indexOf = new Map(this.sites.map(({ id }, i) => [id, i]));
    const stranger = this.settings.transfers?.neverGive?.find((id) => !this.indexOf.has(id));
    if (stranger !== undefined)
      throw new InputError([{ path: 'transfers.neverGive', message: `No customer has the id "${stranger}".` }]);
    this.drops = this.sites.map((site, i) => new DropRule(site, countsWholeUnits(input.sites[i]!)));
    this.largestLoad = Math.max(0, ...this.settings.vehicles.map(({ count, capacity }) => (count ? capacity : 0)));
    this.geography = geography ?? new Geography(this.problem, this.settings);
  }

  openIn(t: number): boolean[] {
    return this.sites.map((site) => isOpen(site, t + 1));
  }
}

function countsWholeUnits({ capacity, stock = 0, history }: CaseSite): boolean {
  return [capacity, stock].every(Number.isInteger) && history.every((value) => !value || Number.isInteger(value));
}

function placeOf({ id, name, x, y, lat, lon }: Place): Place {
  return { id, name, x, y, lat, lon };
}

function problemOf({ warehouse, sites, distances, startsOn }: Case, settings: Settings): Problem {
  const { horizon, costs } = settings;
  const eachPeriod = (value: (t: number) => number): number[] => Array.from({ length: horizon }, (_, t) => value(t));
  const { inflow } = warehouse;
  const problem = {
    periods: horizon,
    replenishment: settings.replenishment,
    roadFactor: settings.roadFactor,
    vehicles: settings.vehicles,
    costs: { perDistance: costs.perDistance, perStop: costs.perStop },
    distances,
    warehouse: {
      ...placeOf(warehouse),
      stock: warehouse.stock,
      inflow: inflow?.length ? eachPeriod((t) => inflow[t] ?? 0) : undefined,
      holdingCost: warehouse.holdingCost ?? costs.warehouseHolding,
    },
    customers: sites.map((site) => ({
      ...placeOf(site),
      capacity: site.capacity,
      stock: site.stock,
      demand: eachPeriod(() => 0),
      holdingCost: site.holdingCost ?? costs.holding,
      shortageCost: site.shortageCost ?? costs.shortage,
      minStock: site.minStock,
      openPeriods: openPeriodsOf(site, startsOn, settings),
      packSize: site.packSize,
      minDrop: site.minDrop,
      serviceMinutes: site.serviceMinutes,
    })),
  };
  try {
    return parseProblem(problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A planner knows a site by its id, not by its place in a list.
    const byId = (path: string): string =>
      path.replace(/^customers\[(\d+)\]\.?/, (_, index: string) => `Site ${sites[Number(index)]!.id}, `);
    throw new InputError(error.issues.map(({ path, message }) => ({ path: byId(path), message })));
  }
}
