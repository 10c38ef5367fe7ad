import type { Random } from '../../model/random.ts';
import type { Instance } from '../instance/instance.ts';
import { roundDown } from '../instance/stocks.ts';
import { ANY_QUANTITY } from '../instance/visit-rules.ts';
import type { Journal } from '../state/journal.ts';
import type { Penalties } from '../state/penalties.ts';
import { NO_ROUTE, type Routes } from '../state/routes.ts';
import { ROOT, type IncrementalFlow } from './incremental-flow.ts';
import type { Quantities, Shipment } from './quantities.ts';
import { CLOSING, DELIVERY, LOST, SHELF, StockNetwork } from './stock-network.ts';

const COST = 0;
const FAULTS = 1;
/** The true cost less the flow's own, as of the last settlement. */
const OFFSET = 2;
const SOLVED = 3;

/** In a larger problem, the transfers into a customer open when a move first touches it. */
const OPEN_AT_ONCE_CELLS = 3000;

/**
 * Deliveries, transfers and lost sales together, as one min-cost flow for the current visits. It serves wherever
 * customers depend on each other through more than vehicles: by transfers, or by a warehouse that can run out.
 */
export class StockFlow implements Quantities {
  readonly takesAnyVisits = true;
  private readonly network: StockNetwork;
  private readonly flow: IncrementalFlow;
  private readonly totals: Float64Array;
  private readonly hasFees: boolean;
  private repriced = true;

  constructor(
    private readonly instance: Instance,
    private readonly routes: Routes,
    private readonly penalties: Penalties,
    journal: Journal,
    private readonly random: Random,
    private readonly interrupted: () => boolean,
  ) {
    this.network = new StockNetwork(instance, routes.capacity, journal);
    this.flow = this.network.flow;
    this.totals = journal.totals(4);
    this.totals[COST] = instance.idleWarehouseCost;
    this.hasFees = this.network.fee.some((fee) => fee > 0);
    this.account();
  }

  get cost(): number {
    return this.totals[COST]!;
  }

  get penalty(): number {
    const { prohibitive, tripCost } = this.instance.scales;
    return this.totals[FAULTS] === 0 ? 0 : this.totals[FAULTS]! * prohibitive + tripCost;
  }

  worthOfRoom(route: number): number {
    const { network } = this;
    const worth = this.flow.potential.values[network.routeNode(route)]!;
    return Math.max(0, worth - network.shippingPrice(this.routes.periodOf[route]!));
  }

  give(): number {
    return 0;
  }

  adopt(): void {}

  reprice(): void {
    this.repriced = true;
  }

  settle(limit: number): boolean {
    const { routes, flow, totals, instance, network } = this;
    const { touchedSites } = routes;
    const isFirst = totals[SOLVED] === 0;
    flow.forgetChanges(isFirst);
    if (this.repriced || isFirst) this.priceOverloads();
    for (let k = 0; k < touchedSites.size; k++) {
      this.follow(touchedSites.items[k]!);
      if (!isFirst) network.openTransfers(touchedSites.items[k]!);
    }
    if (this.hasFees && touchedSites.size > 0)
      this.guessFees(touchedSites.items[this.random.below(touchedSites.size)]!);

    // Fees and faults are not linear, so with them the flow's bound is only a guide.
    const leeway = this.hasFees || totals[FAULTS]! > 0 ? instance.scales.tripCost : 0;
    if (!this.solve(limit - totals[OFFSET]! + leeway)) return false;
    if (isFirst && (totals[FAULTS]! > 0 || instance.sites * instance.periods <= OPEN_AT_ONCE_CELLS)) {
      flow.forgetChanges(false);
      for (let site = 1; site < instance.sites; site++) network.openTransfers(site);
      if (!this.solve(Infinity)) return false;
    }
    for (let k = 0; k < touchedSites.size; k++)
      for (let period = 0; period < instance.periods; period++)
        this.copyDelivery(period * instance.sites + touchedSites.items[k]!);
    totals[OFFSET] = this.cost + this.penalty + this.penalties.overload * routes.overload - flow.cost;
    totals[SOLVED] = 1;
    return true;
  }

  transfers(period: number): Shipment[] {
    const { sites, transfers } = this.instance;
    const { firstTransfer, endTransfer, sender } = this.network;
    const shipments: Shipment[] = [];
    const listed = new Uint8Array(sites);
    const listInto = (to: number): void => {
      if (listed[to]) return;
      listed[to] = 1;
      for (let arc = firstTransfer[period * sites + to]!; arc < endTransfer[period * sites + to]!; arc++) {
        const quantity = this.flow.flow.values[arc]!;
        if (quantity === 0) continue;
        // A sender may be passing on what it receives, which must come first.
        if (!transfers?.capped) listInto(sender[arc]!);
        shipments.push({ from: sender[arc]!, to, quantity });
      }
    };
    for (let site = 1; site < sites; site++) listInto(site);
    return shipments;
  }

  private solve(limit: number): boolean {
    do if (!this.flow.solve(limit, this.interrupted)) return false;
    while (this.deterHoarding());
    this.account();
    return true;
  }

  private priceOverloads(): void {
    const { network, routes } = this;
    const overPrice = this.penalties.overload;
    for (let route = 0; route < routes.capacity.length; route++) {
      const price = network.shippingPrice(routes.periodOf[route]!) + overPrice;
      this.flow.setArc(network.overloadArc[route]!, 0, network.plenty, price);
    }
    this.repriced = false;
  }

  /** Sets the customer's arcs to match its visits. */
  private follow(site: number): void {
    const { instance, network, flow, routes } = this;
    const { periods, sites, demand, lockedQuantity } = instance;
    const capacity = instance.capacity[site]!;
    const packSize = instance.packSize[site]!;
    const minDrop = instance.minDrop[site]!;
    for (let cell = site; cell < periods * sites; cell += sites) {
      const arcs = network.cellArcs[cell]!;
      const route = routes.routeOf.values[cell]!;
      const chosen = roundDown(routes.quantity.values[cell]!, packSize);
      // A flow cannot keep to whole packs, nor choose between nothing and a smallest drop: the move has chosen.
      let fixed = lockedQuantity[cell]!;
      if (route === NO_ROUTE || (fixed === ANY_QUANTITY && chosen < minDrop)) fixed = 0;
      else if (fixed === ANY_QUANTITY && packSize > 0) fixed = chosen;
      flow.moveTail(arcs + DELIVERY, route === NO_ROUTE ? ROOT : network.routeNode(route));
      if (fixed === ANY_QUANTITY) flow.setArc(arcs + DELIVERY, minDrop, Math.max(minDrop, capacity), 0);
      else flow.setArc(arcs + DELIVERY, fixed, fixed, 0);
      const filled = instance.orderUpTo ? Math.max(0, capacity - Math.max(0, packSize - 1)) : 0;
      if (route === NO_ROUTE) flow.setArc(arcs + SHELF, 0, network.plenty, 0);
      else flow.setArc(arcs + SHELF, filled, capacity, 0);
      if (instance.shortageCost[site] === Infinity) continue;
      flow.setArc(arcs + LOST, 0, demand[cell]!, instance.shortageCost[site]!);
      flow.setArc(arcs + CLOSING, 0, capacity, instance.holdingCost[site]!);
    }
  }

  /** Spreads the fees of transfers into a customer anew: mostly over what they carry now, otherwise at random. */
  private guessFees(site: number): void {
    const { network, flow, random } = this;
    const { periods, sites, capacity } = this.instance;
    for (let cell = site; cell < periods * sites; cell += sites) {
      if (random.next() < 0.5) continue;
      for (let arc = network.firstTransfer[cell]!; arc < network.endTransfer[cell]!; arc++) {
        const carried = flow.flow.values[arc]!;
        const guess = carried > 0 && random.next() < 0.6 ? carried : capacity[site]! * 2 ** (2 - 6 * random.next());
        flow.setArc(arc, 0, flow.upper.values[arc]!, network.transferPrice(arc, guess));
      }
    }
  }

  /**
   * A flow may refuse a sale to keep the stock, which no customer does. Where it has, this makes one of the two dearer
   * in the flow's eyes, until a move next touches the customer.
   */
  private deterHoarding(): boolean {
    const { network, flow } = this;
    const { hopCost, drop } = this.instance.scales;
    let found = false;
    for (let k = 0; k < flow.changed.size; k++) {
      const cell = network.cellOf[flow.changed.items[k]!]!;
      const arcs = network.cellArcs[cell]!;
      if (cell === 0 || flow.flow.values[arcs + LOST] === 0 || flow.flow.values[arcs + CLOSING] === 0) continue;
      const arc = arcs + (this.random.next() < 0.5 ? CLOSING : LOST);
      flow.setArc(arc, 0, flow.upper.values[arc]!, 1.5 * flow.priceOf(arc) + (0.2 * hopCost) / drop);
      found = true;
    }
    return found;
  }

  private account(): void {
    const { network, flow, totals } = this;
    for (let k = 0; k < flow.changed.size; k++) {
      const arc = flow.changed.items[k]!;
      const before = flow.flowBefore[arc]!;
      const after = flow.flow.values[arc]!;
      totals[COST]! += (after - before) * network.unitCost[arc]!;
      totals[COST]! += (Math.sign(after) - Math.sign(before)) * network.fee[arc]!;
      totals[FAULTS]! += (after - before) * network.isFault[arc]!;
      this.copyDelivery(network.cellOf[arc]!);
    }
  }

  private copyDelivery(cell: number): void {
    if (this.routes.routeOf.values[cell] === NO_ROUTE) return;
    const quantity = this.flow.flow.values[this.network.cellArcs[cell]! + DELIVERY]!;
    if (quantity !== this.routes.quantity.values[cell]) this.routes.setQuantity(cell, quantity);
  }
}
