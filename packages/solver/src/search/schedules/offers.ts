import type { Random } from '../../model/random.ts';
import type { Instance } from '../instance/instance.ts';
import { FORBIDDEN, FROZEN } from '../instance/visit-rules.ts';
import type { Quantities } from '../quantities/quantities.ts';
import { IndexSet } from '../state/index-set.ts';
import type { Neighbours } from '../state/neighbours.ts';
import type { Penalties } from '../state/penalties.ts';
import { NO_ROUTE, type Routes } from '../state/routes.ts';
import { Places } from './places.ts';

/** A period's offers are numbered from `period * OFFERS`. */
export const OFFERS = 6;
/** Up to this many stops in a period, trying every place is quicker than looking around the customer. */
const FULL_SCAN_STOPS = 130;
const MANY_ROUTES = 10;
const MOST_ROUTES = 100;

/** The ways to visit one customer: each route's cheapest place and spare room, without those that another beats. */
export class Offers {
  /** By period. */
  readonly count: Int32Array;
  readonly warehouseRoom: Float64Array;
  /** By offer. A visit costs `price`, then `unitPrice` for each unit within `room`, and `overPrice` for the rest. */
  readonly price: Float64Array;
  readonly unitPrice: Float64Array;
  readonly room: Float64Array;
  readonly route: Int32Array;
  readonly after: Int32Array;
  overPrice = 0;
  overrunPrice = 0;
  /** What a unit from another customer is thought to cost. */
  transferPrice = Infinity;

  /** A move may bend the prices: by period, a surcharge on any visit and the share charged of a new route's cost. */
  readonly surcharge: Float64Array;
  readonly openingShare: Float64Array;
  /** The shares believed of what room is worth to others, and of the room that they could give up. */
  private worthShare = 0;
  private giveShare = 0;

  /** What the visit in question brings at most, whether it brings exactly that, and if so its lowest cost yet. */
  private largest = 0;
  private exactly = false;
  private lowest = 0;
  private readonly places: Places;
  /** The routes that `scanAll` leaves until last, and the least that each would cost. */
  private readonly tooFull: IndexSet;
  private readonly tooFullCost: Float64Array;

  constructor(
    private readonly instance: Instance,
    private readonly routes: Routes,
    private readonly quantities: Quantities,
    private readonly penalties: Penalties,
    neighbours: Neighbours,
    private readonly random: Random,
  ) {
    const { periods, slots } = instance;
    this.count = new Int32Array(periods);
    this.warehouseRoom = new Float64Array(periods).fill(Infinity);
    this.price = new Float64Array(periods * OFFERS);
    this.unitPrice = new Float64Array(periods * OFFERS);
    this.room = new Float64Array(periods * OFFERS);
    this.route = new Int32Array(periods * OFFERS);
    this.after = new Int32Array(periods * OFFERS);
    this.surcharge = new Float64Array(periods);
    this.openingShare = new Float64Array(periods).fill(1);
    this.places = new Places(instance, routes, neighbours, random);
    this.tooFull = new IndexSet(periods * slots);
    this.tooFullCost = new Float64Array(periods * slots);
  }

  /** Straightens the prices for a new move. */
  reset(worthShare: number, giveShare: number): void {
    for (let period = 0; period < this.instance.periods; period++) {
      this.surcharge[period] = 0;
      this.openingShare[period] = 1;
    }
    this.worthShare = worthShare;
    this.giveShare = giveShare;
    this.overPrice = this.penalties.overload;
    this.overrunPrice = this.penalties.overrun;
    this.transferPrice = this.instance.transfers ? this.instance.scales.prohibitive : Infinity;
  }

  /** Makes the vehicles' limits dearer to break than the search's penalties say, until the next `reset`. */
  harden(factor: number): void {
    this.overPrice = Math.min(this.overPrice * factor, this.instance.scales.prohibitive / 2);
    this.overrunPrice *= factor;
  }

  costOf(offer: number, quantity: number): number {
    const over = quantity - this.room[offer]!;
    const cost = this.price[offer]! + this.unitPrice[offer]! * quantity;
    return over > 0 ? cost + over * (this.overPrice - this.unitPrice[offer]!) : cost;
  }

  /** The period's best offer for this quantity. There must be one. */
  cheapest(period: number, quantity: number): number {
    let best = period * OFFERS;
    for (let offer = best + 1; offer < period * OFFERS + this.count[period]!; offer++)
      if (this.costOf(offer, quantity) < this.costOf(best, quantity)) best = offer;
    return best;
  }

  gatherAll(site: number): void {
    const { periods, capacity, graphs, warehouseSupply } = this.instance;
    const largest = graphs ? Number.MAX_SAFE_INTEGER : capacity[site]!;
    for (let period = 0; period < periods; period++) this.gather(site, period, largest, false);
    if (!warehouseSupply) return;
    const { warehouseRoom } = this;
    for (let period = 0, shipped = 0; period < periods; period++) {
      shipped += this.routes.shipped[period]!;
      warehouseRoom[period] = Math.max(0, warehouseSupply[period]! - shipped);
    }
    for (let period = periods - 2; period >= 0; period--)
      warehouseRoom[period] = Math.min(warehouseRoom[period]!, warehouseRoom[period + 1]!);
  }

  /** Offers the customer the visits that it already has, and no others, at prices that it cannot refuse. */
  gatherCurrent(site: number): void {
    const { periods, sites, scales } = this.instance;
    const { routeOf, quantity, load, capacity } = this.routes;
    this.overPrice = scales.prohibitive;
    this.exactly = false;
    for (let period = 0; period < periods; period++) {
      const route = routeOf.values[period * sites + site]!;
      this.count[period] = 0;
      this.warehouseRoom[period] = Infinity;
      if (route === NO_ROUTE) continue;
      const room = quantity.values[period * sites + site]! + Math.max(0, capacity[route]! - load.values[route]!);
      this.add(period, -10 * scales.tripCost, 0, room, route, 0);
    }
  }

  /** Finds the offers for a visit that brings at most `largest`, or the one best offer for `exactly` that. */
  gather(site: number, period: number, largest: number, exactly: boolean): void {
    const { instance, routes } = this;
    const { sites, vehicles, distance, reverse } = instance;
    const rule = instance.visitRule[period * sites + site]!;
    this.count[period] = 0;
    this.largest = largest;
    this.exactly = exactly;
    this.lowest = Infinity;
    if (rule === FORBIDDEN) return;
    if (rule === FROZEN) return this.add(period, 0, 0, largest, NO_ROUTE, 0);

    let used = 0;
    for (let type = 0; type < vehicles.length; type++) {
      used += routes.countInUse(period, type);
      const idle = routes.idleRoute(period, type);
      if (idle !== NO_ROUTE) this.offer(site, period, idle, 0, distance[site]! + reverse[site]!);
    }
    // For a known quantity most of many routes are too full to need a look, and any other may pass close by.
    const mostAreFull = exactly && !instance.limitsRoutes && used >= MANY_ROUTES && used <= MOST_ROUTES;
    if (routes.stops[period]! > FULL_SCAN_STOPS && !mostAreFull) this.scanNearby(site, period, used);
    else this.scanAll(site, period);
  }

  /** Routes that the visit would overload come last, when the best cost so far rules most of them out. */
  private scanAll(site: number, period: number): void {
    const { routes, tooFull, tooFullCost } = this;
    tooFull.clear();
    for (let type = 0; type < this.instance.vehicles.length; type++)
      for (let index = routes.countInUse(period, type) - 1; index >= 0; index--) {
        const route = routes.routeInUse(period, type, index);
        const leastCost = this.leastCost(route);
        if (leastCost <= 0) this.scanRoute(site, period, route);
        else if (leastCost < this.lowest) {
          tooFull.add(route);
          tooFullCost[route] = leastCost;
        }
      }
    for (let k = 0; k < tooFull.size; k++)
      if (tooFullCost[tooFull.items[k]!]! < this.lowest) this.scanRoute(site, period, tooFull.items[k]!);
  }

  private scanRoute(site: number, period: number, route: number): void {
    if (this.routes.frozen[route]) return;
    const { places } = this;
    places.findOn(site, period, route);
    this.offer(site, period, route, places.after[route]!, places.detour[route]!);
  }

  /** What the visit must pay for overloading this route, wherever it stops. */
  private leastCost(route: number): number {
    if (!this.exactly) return 0;
    const over = this.largest + this.routes.load.values[route]! - this.routes.capacity[route]!;
    if (over <= 0) return 0;
    return Math.min(over - this.giveShare * this.quantities.give(route), this.largest) * this.overPrice;
  }

  private scanNearby(site: number, period: number, used: number): void {
    const { places } = this;
    const near = places.findNearby(site, period, used);
    for (let k = 0; k < near.size; k++) {
      const route = near.items[k]!;
      if (!this.routes.frozen[route] && this.leastCost(route) <= this.lowest)
        this.offer(site, period, route, places.after[route]!, places.detour[route]!);
    }
  }

  private offer(site: number, period: number, route: number, after: number, detour: number): void {
    const { instance, routes, quantities } = this;
    const vehicle = routes.vehicle(route);
    let price = detour * vehicle.perDistance + instance.perStop;
    let room = vehicle.capacity - routes.load.values[route]!;
    let unitPrice = 0;
    if (routes.first.values[route] === 0) price = (price + vehicle.fixedCost) * this.openingShare[period]!;
    else {
      room += Math.floor(this.giveShare * quantities.give(route));
      unitPrice = Math.min(this.overPrice, this.worthShare * quantities.worthOfRoom(route));
    }
    if (instance.limitsRoutes) {
      const overrun = routes.overrunWith(route, detour, instance.serviceMinutes[site]!);
      if (overrun > 0) price += this.overrunPrice * (overrun - routes.overrunWith(route, 0, 0));
    }
    if (room > this.largest) room = this.largest;
    this.add(period, price + this.surcharge[period]!, unitPrice, room > 0 ? room : 0, route, after);
  }

  private add(period: number, price: number, unitPrice: number, room: number, route: number, after: number): void {
    const start = period * OFFERS;
    let end = start + this.count[period]!;
    // Both costs are convex with one bend, so one is lower throughout if it is at 0, the other's bend and the end.
    const atRoom = price + unitPrice * room;
    const atMost = atRoom + this.overPrice * (this.largest - room);
    if (this.exactly) {
      if (atMost >= this.lowest) return;
      this.lowest = atMost;
      end = start;
    }
    for (let other = end - 1; other >= start; other--) {
      const otherAtMost = this.costOf(other, this.largest);
      if (this.price[other]! <= price && otherAtMost <= atMost && this.costOf(other, room) <= atRoom) return;
      if (price <= this.price[other]! && atMost <= otherAtMost) {
        const bend = this.room[other]!;
        const atBend = bend > room ? atRoom + this.overPrice * (bend - room) : price + unitPrice * bend;
        if (atBend <= this.costOf(other, bend)) this.copy(--end, other);
      }
      this.count[period] = end - start;
    }
    if (end === start + OFFERS) this.copy(--end, start + this.random.below(OFFERS));
    this.price[end] = price;
    this.unitPrice[end] = unitPrice;
    this.room[end] = room;
    this.route[end] = route;
    this.after[end] = after;
    this.count[period] = end + 1 - start;
  }

  private copy(from: number, to: number): void {
    this.price[to] = this.price[from]!;
    this.unitPrice[to] = this.unitPrice[from]!;
    this.room[to] = this.room[from]!;
    this.route[to] = this.route[from]!;
    this.after[to] = this.after[from]!;
  }
}
