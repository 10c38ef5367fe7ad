import type { Instance, Vehicle } from '../instance/instance.ts';
import { IndexSet } from './index-set.ts';
import type { FloatColumn, IntColumn, Journal } from './journal.ts';

export const NO_ROUTE = -1;

const COST = 0;
const OVERLOAD = 1;
const OVERRUN = 2;
const OVERRUNNING = 3;
/** Lengths are kept by adding and subtracting, so a route exactly at its limit may seem just over it. */
const LENGTH_TOLERANCE = 1e-8;

/**
 * Every period's routes, as linked lists of customers with the warehouse (0) at both ends. Only `insert`, `remove`
 * and `setQuantity` change them, and each keeps every total true.
 */
export class Routes {
  /** By cell. `leg` is the distance to the next stop. */
  readonly routeOf: IntColumn;
  readonly next: IntColumn;
  readonly previous: IntColumn;
  readonly leg: FloatColumn;
  readonly quantity: FloatColumn;
  /** By route. */
  readonly first: IntColumn;
  readonly last: IntColumn;
  readonly load: FloatColumn;
  readonly capacity: Float64Array;
  readonly periodOf: Int32Array;
  readonly typeOf: Int32Array;
  readonly frozen: Uint8Array;
  /** By period. */
  readonly stops: Float64Array;
  readonly shipped: Float64Array;
  /** What the current move has changed. */
  readonly touchedSites: IndexSet;
  readonly touchedRoutes: IndexSet;
  readonly insertedCells: IndexSet;

  private readonly length: FloatColumn;
  private readonly service: FloatColumn;
  /** The routes of each period and vehicle type, those in use first; `rank` is its inverse. */
  private readonly roster: IntColumn;
  private readonly rank: IntColumn;
  private readonly inUse: IntColumn;
  private readonly totals: Float64Array;

  constructor(
    private readonly instance: Instance,
    journal: Journal,
  ) {
    const { sites, periods, slots, vehicles } = instance;
    const [cells, routes] = [periods * sites, periods * slots];
    this.routeOf = journal.ints(cells, NO_ROUTE);
    this.next = journal.ints(cells);
    this.previous = journal.ints(cells);
    this.leg = journal.floats(cells);
    this.quantity = journal.floats(cells);
    this.first = journal.ints(routes);
    this.last = journal.ints(routes);
    this.load = journal.floats(routes);
    this.length = journal.floats(routes);
    this.service = journal.floats(routes);
    this.roster = journal.ints(routes);
    this.rank = journal.ints(routes);
    this.inUse = journal.ints(periods * vehicles.length);
    this.stops = journal.totals(periods);
    this.shipped = journal.totals(periods);
    this.totals = journal.totals(4);
    this.touchedSites = new IndexSet(sites);
    this.touchedRoutes = new IndexSet(routes);
    this.insertedCells = new IndexSet(cells);
    this.frozen = new Uint8Array(routes);
    this.periodOf = Int32Array.from({ length: routes }, (_, route) => Math.floor(route / slots));
    this.typeOf = this.periodOf.map((_, route) =>
      vehicles.findLastIndex(({ firstSlot }) => firstSlot <= route % slots),
    );
    this.capacity = Float64Array.from(this.typeOf, (type) => vehicles[type]!.capacity);
    for (let route = 0; route < routes; route++) this.roster.values[route] = this.rank.values[route] = route;
    for (const { period, vehicleType, stops } of instance.frozenRoutes) {
      const route = this.idleRoute(period, vehicleType);
      this.frozen[route] = 1;
      for (const site of stops)
        this.insert(site, route, this.last.values[route]!, instance.lockedQuantity[period * sites + site]!);
    }
  }

  get cost(): number {
    return this.totals[COST]!;
  }

  /** Units over capacity, on all routes together. */
  get overload(): number {
    return this.totals[OVERLOAD]!;
  }

  /** Distance over the limits of range and shift, on all routes together. */
  get overrun(): number {
    return this.totals[OVERRUNNING] === 0 ? 0 : Math.max(LENGTH_TOLERANCE, this.totals[OVERRUN]!);
  }

  vehicle(route: number): Vehicle {
    return this.instance.vehicles[this.typeOf[route]!]!;
  }

  countInUse(period: number, type: number): number {
    return this.inUse.values[period * this.instance.vehicles.length + type]!;
  }

  /** `index` is below `countInUse`. The order changes whenever a route opens or closes. */
  routeInUse(period: number, type: number, index: number): number {
    return this.roster.values[period * this.instance.slots + this.instance.vehicles[type]!.firstSlot + index]!;
  }

  /** An empty route, or `NO_ROUTE`. */
  idleRoute(period: number, type: number): number {
    const used = this.countInUse(period, type);
    return used < this.instance.vehicles[type]!.count ? this.routeInUse(period, type, used) : NO_ROUTE;
  }

  /** How far the route would be over its limits with this much more driving and service. */
  overrunWith(route: number, distance: number, minutes: number): number {
    const { maxDistance, shiftDistance, distancePerMinute } = this.vehicle(route);
    const length = this.length.values[route]! + distance;
    const shift = length + (this.service.values[route]! + minutes) * distancePerMinute;
    const over = Math.max(length - maxDistance, shift - shiftDistance);
    return over > LENGTH_TOLERANCE ? over : 0;
  }

  /** Writes the route's customers into `into`, and returns how many there are. */
  list(route: number, into: Int32Array): number {
    const row = this.periodOf[route]! * this.instance.sites;
    let count = 0;
    for (let site = this.first.values[route]!; site !== 0; site = this.next.values[row + site]!) into[count++] = site;
    return count;
  }

  insert(site: number, route: number, after: number, quantity: number): void {
    const { sites, distance, reverse } = this.instance;
    const period = this.periodOf[route]!;
    const row = period * sites;
    const before = after === 0 ? this.first.values[route]! : this.next.values[row + after]!;
    const legIn = reverse[site * sites + after]!;
    const legOut = distance[site * sites + before]!;
    const skipped = after === 0 ? distance[before]! : this.leg.values[row + after]!;
    if (after === 0 && before === 0) this.setInUse(route, 1);
    this.join(route, row, after, site, legIn);
    this.join(route, row, site, before, legOut);
    this.routeOf.set(row + site, route);
    this.account(route, site, legIn + legOut - skipped, 1);
    this.setQuantity(row + site, quantity);
    this.insertedCells.add(row + site);
  }

  remove(site: number, period: number): void {
    const { sites, distance } = this.instance;
    const row = period * sites;
    const route = this.routeOf.values[row + site]!;
    const after = this.previous.values[row + site]!;
    const before = this.next.values[row + site]!;
    const legIn = after === 0 ? distance[site]! : this.leg.values[row + after]!;
    const shortcut = distance[after * sites + before]!;
    this.setQuantity(row + site, 0);
    this.join(route, row, after, before, shortcut);
    this.routeOf.set(row + site, NO_ROUTE);
    this.account(route, site, shortcut - legIn - this.leg.values[row + site]!, -1);
    if (after === 0 && before === 0) this.setInUse(route, -1);
  }

  setQuantity(cell: number, quantity: number): void {
    const route = this.routeOf.values[cell]!;
    const change = quantity - this.quantity.values[cell]!;
    const over = this.load.values[route]! - this.capacity[route]!;
    this.quantity.set(cell, quantity);
    this.load.add(route, change);
    this.shipped[this.periodOf[route]!]! += change;
    if (over > 0 || over + change > 0) this.totals[OVERLOAD]! += Math.max(0, over + change) - Math.max(0, over);
    this.touchedRoutes.add(route);
  }

  forgetTouches(): void {
    this.touchedSites.clear();
    this.touchedRoutes.clear();
    this.insertedCells.clear();
  }

  private join(route: number, row: number, from: number, to: number, leg: number): void {
    if (from === 0) this.first.set(route, to);
    else {
      this.next.set(row + from, to);
      this.leg.set(row + from, leg);
    }
    if (to === 0) this.last.set(route, from);
    else this.previous.set(row + to, from);
  }

  /** `sign` is 1 for a stop gained, and -1 for a stop lost. */
  private account(route: number, site: number, detour: number, sign: number): void {
    const { perStop, limitsRoutes, serviceMinutes } = this.instance;
    this.totals[COST]! += detour * this.vehicle(route).perDistance + sign * perStop;
    this.stops[this.periodOf[route]!]! += sign;
    this.touchedSites.add(site);
    if (!limitsRoutes) return;
    const before = this.overrunWith(route, 0, 0);
    this.length.add(route, detour);
    this.service.add(route, sign * serviceMinutes[site]!);
    const after = this.overrunWith(route, 0, 0);
    this.totals[OVERRUN]! += after - before;
    this.totals[OVERRUNNING]! += Math.sign(after) - Math.sign(before);
  }

  private setInUse(route: number, sign: number): void {
    const { slots, vehicles } = this.instance;
    const period = this.periodOf[route]!;
    const type = this.typeOf[route]!;
    const used = this.countInUse(period, type);
    const border = period * slots + vehicles[type]!.firstSlot + (sign > 0 ? used : used - 1);
    const displaced = this.roster.values[border]!;
    const place = this.rank.values[route]!;
    this.roster.set(place, displaced);
    this.rank.set(displaced, place);
    this.roster.set(border, route);
    this.rank.set(route, border);
    this.inUse.set(period * vehicles.length + type, used + sign);
    this.totals[COST]! += sign * vehicles[type]!.fixedCost;
  }
}
