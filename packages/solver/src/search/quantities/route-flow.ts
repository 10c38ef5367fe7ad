import type { Instance } from '../instance/instance.ts';
import { NO_VISIT, type Schedule } from '../schedules/scheduler.ts';
import { IndexSet } from '../state/index-set.ts';
import type { FloatColumn, IntColumn, Journal } from '../state/journal.ts';
import type { Penalties } from '../state/penalties.ts';
import { NO_ROUTE, type Routes } from '../state/routes.ts';
import type { Quantities } from './quantities.ts';
import { ScheduleCosts } from './schedule-costs.ts';

/** Directions in which units move: off a route that is too full, or onto one whose room is worth using. */
const OFF = 1;
const ONTO = -1;
/**
 * In a large, tight plan one path can lead through hundreds of full routes. After this many, the route is left out of
 * balance for a later move to finish, and this one is judged on the quantities as they are.
 */
const MOST_SCANS = 40;

/**
 * The best max-level quantities for the current routes: a min-cost flow whose nodes are the routes, and whose arcs
 * move units between two visits of one customer.
 *
 * Each route has a price for its room, between 0 and the price of an overload. The quantities are optimal when every
 * customer is content at those prices, every route with room has price 0, and every overloaded one the full price.
 * A move upsets this only where it acts, so a few shortest paths restore it, and the prices give a lower bound on the
 * way that ends most bad moves early.
 */
export class RouteFlow extends ScheduleCosts implements Quantities {
  private readonly worth: FloatColumn;
  private readonly flexible: IntColumn;
  /** At `site * periods + period`: closing stock above the minimum, and the most that it can be. */
  private readonly spare: FloatColumn;
  private readonly span: Float64Array;
  /** By site: what holding a unit there for a period costs more than at the warehouse. */
  private readonly holding: Float64Array;
  private readonly tolerance: number;
  private readonly giveEstimate: Float64Array;
  private nextEstimate = 0;

  /** The shortest-path tree, by route. The last entry stands for a change in a customer's total supply. */
  private readonly outside: number;
  private readonly reached: IndexSet;
  private readonly distance: Float64Array;
  private readonly done: Uint8Array;
  private readonly viaRoute: Int32Array;
  private readonly viaSite: Int32Array;
  private readonly viaLimit: Float64Array;
  private end = 0;
  private endDistance = 0;

  constructor(instance: Instance, routes: Routes, penalties: Penalties, journal: Journal) {
    super(instance, routes, penalties, journal);
    const { sites, periods, slots, capacity, minStock, demand, holdingCost, scales } = instance;
    this.outside = periods * slots;
    this.worth = journal.floats(this.outside + 1);
    this.flexible = journal.ints(sites);
    this.spare = journal.floats(sites * periods);
    this.span = new Float64Array(sites * periods);
    for (let site = 1; site < sites; site++)
      for (let period = 0; period < periods; period++)
        this.span[site * periods + period] = capacity[site]! - minStock[site]! - demand[period * sites + site]!;
    this.holding = holdingCost.map((cost) => cost - holdingCost[0]!);
    this.tolerance = scales.prohibitive * 1e-12;
    this.giveEstimate = new Float64Array(this.outside);
    this.reached = new IndexSet(this.outside + 1);
    this.distance = new Float64Array(this.outside + 1);
    this.done = new Uint8Array(this.outside + 1);
    this.viaRoute = new Int32Array(this.outside + 1);
    this.viaSite = new Int32Array(this.outside + 1);
    this.viaLimit = new Float64Array(this.outside + 1);
  }

  worthOfRoom(route: number): number {
    return this.worth.values[route]!;
  }

  give(route: number): number {
    return this.giveEstimate[route]!;
  }

  override adopt(site: number, schedule: Schedule): void {
    super.adopt(site, schedule);
    const { periods, sites, demand, openingStock, minStock } = this.instance;
    this.flexible.set(site, schedule.flexible ? 1 : 0);
    let spare = openingStock[site]! - minStock[site]!;
    for (let period = 0; period < periods; period++) {
      if (schedule.offer[period] !== NO_VISIT) spare += schedule.quantity[period]!;
      spare -= demand[period * sites + site]!;
      if (spare !== this.spare.values[site * periods + period]) this.spare.set(site * periods + period, spare);
    }
  }

  settle(limit: number): boolean {
    const { touchedSites, touchedRoutes, load, capacity } = this.routes;
    const overPrice = this.penalties.overload;
    const worth = this.worth.values;
    const mostScans = limit < Infinity ? MOST_SCANS : Infinity;
    for (let k = 0; k < touchedSites.size; k++) this.content(touchedSites.items[k]!);
    for (let k = 0; k < touchedRoutes.size; k++) {
      const route = touchedRoutes.items[k]!;
      for (;;) {
        const over = load.values[route]! - capacity[route]!;
        if (over === 0 || worth[route] === (over > 0 ? overPrice : 0)) break;
        if (limit < Infinity && this.lowerBound(k, overPrice) > limit) return false;
        if (!this.augment(route, over > 0 ? OFF : ONTO, overPrice, mostScans)) break;
      }
    }
    if (this.outside > 0) this.estimateGive((this.nextEstimate = (this.nextEstimate + 1) % this.outside));
    return true;
  }

  reprice(): void {
    const { routes } = this;
    const overPrice = this.penalties.overload;
    for (let route = 0; route < this.outside; route++) {
      if (routes.load.values[route]! > routes.capacity[route]!) routes.touchedRoutes.add(route);
      if (this.worth.values[route]! <= overPrice) continue;
      this.worth.set(route, overPrice);
      const row = routes.periodOf[route]! * this.instance.sites;
      for (let site = routes.first.values[route]!; site !== 0; site = routes.next.values[row + site]!)
        routes.touchedSites.add(site);
    }
  }

  /** The Lagrangian bound. The touched routes before `from` are already in balance. */
  private lowerBound(from: number, overPrice: number): number {
    const { touchedRoutes, load, capacity } = this.routes;
    let bound = this.cost + overPrice * this.routes.overload;
    for (let k = from; k < touchedRoutes.size; k++) {
      const route = touchedRoutes.items[k]!;
      const over = load.values[route]! - capacity[route]!;
      bound += over * (this.worth.values[route]! - (over > 0 ? overPrice : 0));
    }
    return bound;
  }

  /** Moves units between the customer's visits until no such move pays at the routes' prices. */
  private content(site: number): void {
    if (this.flexible.values[site] === 0) return;
    const { periods, sites, minDrop } = this.instance;
    const routeOf = this.routes.routeOf.values;
    const quantity = this.routes.quantity.values;
    const worth = this.worth.values;
    for (let early = 0; early < periods; early++) {
      const route = routeOf[early * sites + site]!;
      if (route === NO_ROUTE) continue;
      let later = quantity[early * sites + site]! - minDrop[site]!;
      let sooner = Infinity;
      for (let late = early + 1; late <= periods && (later > 0 || sooner > 0); late++) {
        const spare = this.spare.values[site * periods + late - 1]!;
        later = Math.min(later, spare);
        sooner = Math.min(sooner, this.span[site * periods + late - 1]! - spare);
        const other = late < periods ? routeOf[late * sites + site]! : this.outside;
        if (other === NO_ROUTE) continue;
        const gain = this.holding[site]! * (late - early) + worth[route]! - worth[other]!;
        let amount = gain > this.tolerance ? later : 0;
        if (gain < -this.tolerance)
          amount = -Math.min(sooner, late < periods ? quantity[late * sites + site]! - minDrop[site]! : Infinity);
        if (amount === 0) continue;
        this.shift(site, early, late, amount);
        early = -1;
        break;
      }
    }
  }

  /** Moves units from the visit in period `from` to that in `to`, which is `periods` for "never". */
  private shift(site: number, from: number, to: number, amount: number): void {
    const { periods, sites } = this.instance;
    const { routes } = this;
    routes.setQuantity(from * sites + site, routes.quantity.values[from * sites + site]! - amount);
    if (to < periods) routes.setQuantity(to * sites + site, routes.quantity.values[to * sites + site]! + amount);
    for (let period = from; period < to; period++) this.spare.add(site * periods + period, -amount);
    for (let period = to; period < from; period++) this.spare.add(site * periods + period, amount);
    this.charge(site, this.holding[site]! * amount * (from - to));
  }

  /**
   * One step of successive shortest paths, from a route that is out of balance to the cheapest place to end. False if
   * that is not found in `mostScans`.
   */
  private augment(start: number, direction: number, overPrice: number, mostScans: number): boolean {
    const { reached, distance, done, outside } = this;
    const { load, capacity, periodOf } = this.routes;
    reached.clear();
    reached.add(start);
    distance[start] = 0;
    done[start] = 0;
    this.end = start;
    this.endDistance = direction === OFF ? overPrice - this.worth.values[start]! : this.worth.values[start]!;
    for (let route = start, scans = 0; route !== NO_ROUTE;) {
      if (++scans > mostScans) return false;
      done[route] = 1;
      this.scan(route, direction, overPrice);
      route = NO_ROUTE;
      for (let k = 1, least = this.endDistance - this.tolerance; k < reached.size; k++) {
        const other = reached.items[k]!;
        if (done[other] === 0 && distance[other]! < least) least = distance[(route = other)]!;
      }
    }

    const { end, endDistance } = this;
    const endRoom = end === outside ? 0 : direction * (capacity[end]! - load.values[end]!);
    for (let k = 0; k < reached.size; k++) {
      const route = reached.items[k]!;
      if (done[route] === 0) continue;
      const worth = this.worth.values[route]! + direction * (endDistance - distance[route]!);
      this.worth.set(route, Math.max(0, Math.min(overPrice, worth)));
    }
    if (end !== outside && endRoom <= 0) this.worth.set(end, direction === OFF ? overPrice : 0);

    let amount = direction * (load.values[start]! - capacity[start]!);
    if (endRoom > 0) amount = Math.min(amount, endRoom);
    for (let route = end; route !== start; route = this.viaRoute[route]!)
      amount = Math.min(amount, this.viaLimit[route]!);
    for (let route = end; route !== start; route = this.viaRoute[route]!) {
      const to = route === outside ? this.instance.periods : periodOf[route]!;
      this.shift(this.viaSite[route]!, periodOf[this.viaRoute[route]!]!, to, direction * amount);
    }
    return true;
  }

  /** Follows every arc of a route: for each of its customers, to the later and the earlier visits within reach. */
  private scan(route: number, direction: number, overPrice: number): void {
    const { periods, sites, minDrop } = this.instance;
    const { span, outside } = this;
    const spare = this.spare.values;
    const worth = this.worth.values;
    const routeOf = this.routes.routeOf.values;
    const quantity = this.routes.quantity.values;
    const next = this.routes.next.values;
    const period = this.routes.periodOf[route]!;
    const row = period * sites;
    const base = this.distance[route]! - direction * worth[route]!;
    const nearest = this.distance[route]! + this.tolerance;
    const off = direction === OFF;
    for (let site = this.routes.first.values[route]!; site !== 0; site = next[row + site]!) {
      const own = off ? quantity[row + site]! - minDrop[site]! : Infinity;
      if (own <= 0 || this.flexible.values[site] === 0) continue;
      const holding = direction * this.holding[site]!;
      for (let step = 1; step >= -1; step -= 2) {
        const drains = off === step > 0;
        let limit = own;
        for (let to = period + step; to >= 0 && to <= periods; to += step) {
          const between = site * periods + (step > 0 ? to - 1 : to);
          const slack = drains ? spare[between]! : span[between]! - spare[between]!;
          if (slack <= 0) break;
          if (slack < limit) limit = slack;
          const other = to < periods ? routeOf[to * sites + site]! : outside;
          if (other === NO_ROUTE) continue;
          const distance = base + holding * (period - to) + direction * worth[other]!;
          if (distance >= this.endDistance - this.tolerance) continue;
          const amount = off || to === periods ? limit : Math.min(limit, quantity[to * sites + site]! - minDrop[site]!);
          if (amount <= 0) continue;
          this.reach(other, distance, route, site, amount, direction, overPrice);
          if (this.endDistance <= nearest) return;
        }
      }
    }
  }

  private reach(
    route: number,
    distance: number,
    from: number,
    site: number,
    limit: number,
    direction: number,
    overPrice: number,
  ): void {
    if (this.reached.has(route) && (this.done[route] === 1 || distance >= this.distance[route]! - this.tolerance))
      return;
    this.reached.add(route);
    this.done[route] = 0;
    this.distance[route] = distance;
    this.viaRoute[route] = from;
    this.viaSite[route] = site;
    this.viaLimit[route] = limit;
    // A path may also end by overloading a full route, or by leaving room on it, at the price of that.
    let total = distance;
    if (route !== this.outside && direction * (this.routes.capacity[route]! - this.routes.load.values[route]!) <= 0)
      total += direction === OFF ? overPrice - this.worth.values[route]! : this.worth.values[route]!;
    if (total >= this.endDistance) return;
    this.end = route;
    this.endDistance = total;
  }

  /** Adds up what each customer could do without, or get by another route that has room. */
  private estimateGive(route: number): void {
    const { periods, sites, minDrop } = this.instance;
    const { routeOf, quantity, load, capacity, next, first, periodOf } = this.routes;
    const period = periodOf[route]!;
    let give = 0;
    for (let site = first.values[route]!; site !== 0; site = next.values[period * sites + site]!) {
      if (this.flexible.values[site] === 0) continue;
      let most = 0;
      for (let step = 1; step >= -1; step -= 2) {
        let limit = quantity.values[period * sites + site]! - minDrop[site]!;
        for (let to = period + step; to >= 0 && to <= periods && limit > most; to += step) {
          const between = site * periods + (step > 0 ? to - 1 : to);
          const spare = this.spare.values[between]!;
          limit = Math.min(limit, step > 0 ? spare : this.span[between]! - spare);
          const other = to < periods ? routeOf.values[to * sites + site]! : this.outside;
          if (other === NO_ROUTE) continue;
          most = Math.max(most, to < periods ? Math.min(limit, capacity[other]! - load.values[other]!) : limit);
        }
      }
      give += most;
    }
    this.giveEstimate[route] = give;
  }
}
