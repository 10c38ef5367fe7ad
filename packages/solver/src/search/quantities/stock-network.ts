import type { Instance } from '../instance/instance.ts';
import type { Journal } from '../state/journal.ts';
import { nearest } from '../state/neighbours.ts';
import { IncrementalFlow, ROOT } from './incremental-flow.ts';

/** A cell's arcs, counted from `StockNetwork.cellArcs`. */
export const DELIVERY = 0;
export const SHELF = 1;
export const CLOSING = 2;
export const LOST = 3;

const DONORS = 12;
const ARCS_PER_CELL = 9;

/**
 * Where every unit goes, over all periods. For each customer and period:
 *
 *     warehouse -> route -DELIVERY-> arrived -SHELF-> shelved -> traded -CLOSING-> the next period's arrived
 *
 * Demand leaves at `traded`, where transfers and LOST sales come in. Capped transfers leave from `shelved`, so that
 * nothing is passed on; without the cap the two are one node. "Fault" arcs make up for any broken rule at a
 * prohibitive price, so every choice of visits has a flow.
 */
export class StockNetwork {
  readonly flow: IncrementalFlow;
  /** More than any arc can need. */
  readonly plenty: number;
  /** By cell: its first arc, and the range of the transfers into it. */
  readonly cellArcs: Int32Array;
  readonly firstTransfer: Int32Array;
  readonly endTransfer: Int32Array;
  /** By route: the arc for what exceeds its capacity. */
  readonly overloadArc: Int32Array;
  /** By arc: its cell, the sender of a transfer, the true cost of a unit and of any use, and whether it is a fault. */
  readonly cellOf: Int32Array;
  readonly sender: Int32Array;
  readonly unitCost: Float64Array;
  readonly fee: Float64Array;
  readonly isFault: Uint8Array;

  private readonly layers: number;
  private readonly firstCellNode: number;

  constructor(
    private readonly instance: Instance,
    routeCapacity: Float64Array,
    journal: Journal,
  ) {
    const { sites, periods, transfers, capacity, openingStock, demand, scales } = instance;
    const [cells, routes] = [periods * sites, routeCapacity.length];
    const arcs = 2 * (routes + periods) + cells * (ARCS_PER_CELL + (transfers ? Math.min(DONORS, sites) : 0));
    this.layers = transfers?.capped ? 3 : 2;
    this.firstCellNode = 1 + routes + periods;
    this.flow = new IncrementalFlow(
      this.firstCellNode + cells * this.layers,
      arcs,
      scales.prohibitive * 1e-13,
      journal,
    );
    this.plenty = [capacity, openingStock, demand].reduce((sum, values) => values.reduce((a, b) => a + b, sum), 1);
    this.cellArcs = new Int32Array(cells);
    this.firstTransfer = new Int32Array(cells);
    this.endTransfer = new Int32Array(cells);
    this.overloadArc = new Int32Array(routes);
    this.cellOf = new Int32Array(arcs);
    this.sender = new Int32Array(arcs);
    this.unitCost = new Float64Array(arcs);
    this.fee = new Float64Array(arcs);
    this.isFault = new Uint8Array(arcs);

    this.addWarehouse(routeCapacity);
    for (let site = 1; site < sites; site++) {
      const donors = transfers ? nearest(instance, site, DONORS) : [];
      this.flow.addSupply(this.arrived(site), openingStock[site]!);
      for (let period = 0; period < periods; period++) {
        this.addCell(site, period);
        this.addTransfers(site, period, donors);
      }
    }
  }

  routeNode(route: number): number {
    return 1 + route;
  }

  /** Shipping a unit saves the warehouse its holding cost from then on. */
  shippingPrice(period: number): number {
    return -this.instance.holdingCost[0]! * (this.instance.periods - period);
  }

  /** A flow cannot price a fee, so it is spread over a guess at the quantity. No transfer is free, lest it circle. */
  transferPrice(arc: number, guess: number): number {
    return this.unitCost[arc]! + this.fee[arc]! / Math.max(1, guess) + this.instance.scales.prohibitive * 1e-10;
  }

  /** Transfers into a customer start closed, since a flow without them is far quicker to find. */
  openTransfers(site: number): void {
    const { periods, sites, transfers, capacity, demand } = this.instance;
    const upper = transfers?.capped ? capacity[site]! : this.plenty;
    for (let cell = site; cell < periods * sites; cell += sites)
      for (let arc = this.firstTransfer[cell]!; arc < this.endTransfer[cell]!; arc++) {
        if (this.flow.upper.values[arc] === upper) return;
        this.flow.setArc(arc, 0, upper, this.transferPrice(arc, demand[cell]! || capacity[site]! / 2));
      }
  }

  private arrived(cell: number): number {
    return this.firstCellNode + cell * this.layers;
  }

  private traded(cell: number): number {
    return this.arrived(cell) + this.layers - 1;
  }

  private addArc(tail: number, head: number, upper: number, unitCost: number, cell = 0): number {
    const arc = this.flow.addArc(tail, head, upper, unitCost);
    this.unitCost[arc] = unitCost;
    this.cellOf[arc] = cell;
    return arc;
  }

  private addFault(tail: number, head: number): void {
    this.isFault[this.flow.addArc(tail, head, Infinity, this.instance.scales.prohibitive)] = 1;
  }

  private addWarehouse(routeCapacity: Float64Array): void {
    const { periods, slots, warehouseSupply } = this.instance;
    for (let period = 0; period < periods; period++) {
      const source = warehouseSupply ? 1 + routeCapacity.length + period : ROOT;
      if (warehouseSupply) {
        const supplyBy = (end: number): number => Math.min(this.plenty, warehouseSupply[end] ?? 0);
        this.flow.addSupply(source, supplyBy(period) - supplyBy(period - 1));
        this.addArc(source, period + 1 < periods ? source + 1 : ROOT, Infinity, 0);
        this.addFault(ROOT, source);
      }
      for (let route = period * slots; route < (period + 1) * slots; route++) {
        const price = (this.flow.potential.values[this.routeNode(route)] = this.shippingPrice(period));
        this.addArc(source, this.routeNode(route), routeCapacity[route]!, price);
        this.overloadArc[route] = this.addArc(source, this.routeNode(route), 0, price);
      }
    }
  }

  private addCell(site: number, period: number): void {
    const { sites, periods, capacity, holdingCost, shortageCost, demand, minStock } = this.instance;
    const cell = period * sites + site;
    const [arrived, traded] = [this.arrived(cell), this.traded(cell)];
    const mayLose = shortageCost[site]! < Infinity;
    const following = period + 1 < periods ? this.arrived(cell + sites) : ROOT;
    this.cellArcs[cell] = this.addArc(ROOT, arrived, 0, 0, cell);
    this.addArc(arrived, arrived + 1, this.plenty, 0, cell);
    const closing = this.addArc(traded, following, capacity[site]!, holdingCost[site]!, cell);
    this.addArc(ROOT, traded, mayLose ? demand[cell]! : 0, mayLose ? shortageCost[site]! : 0, cell);
    if (traded > arrived + 1) this.addArc(arrived + 1, traded, Infinity, 0);
    for (const node of [arrived, traded]) {
      this.addFault(ROOT, node);
      this.addFault(node, ROOT);
    }
    this.flow.addSupply(traded, -demand[cell]!);
    this.flow.setArc(closing, minStock[site]!, capacity[site]!, holdingCost[site]!);
  }

  private addTransfers(site: number, period: number, donors: Iterable<number>): void {
    const { sites, open, distance, transfers, units } = this.instance;
    const cell = period * sites + site;
    if (!transfers || !open[cell]) return;

    for (const donor of donors) {
      if (!open[period * sites + donor]) continue;
      const apart = distance[donor * sites + site]!;
      const unitCost = (apart * (transfers.perUnitDistance ?? 0)) / units;
      const arc = this.addArc(this.arrived(period * sites + donor) + 1, this.traded(cell), 0, unitCost);
      this.sender[arc] = donor;
      this.fee[arc] = (transfers.fixed ?? 0) + apart * (transfers.perDistance ?? 0);

      this.firstTransfer[cell] ||= arc;
      this.endTransfer[cell] = arc + 1;
    }
  }
}
