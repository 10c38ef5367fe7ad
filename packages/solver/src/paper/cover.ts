import { MinCostFlow } from '../flow/min-cost-flow.ts';
import { transferCost, type TransferPrices } from '../model/problem.ts';
import type { Network } from './network.ts';
import { DUST, type Stock } from './stock.ts';

export interface Move {
  t: number;
  from: number;
  to: number;
  quantity: number;
}

const NEAREST_DONORS = 6;

/** The paper's second stage: transfers that cover what the routes leave short. */
export class Cover {
  private readonly network: Network;
  private readonly stock: Stock;
  private readonly prices: TransferPrices | undefined;
  private readonly flow: MinCostFlow;
  /** What each stretch has given so far, in `estimate`. */
  private readonly given: Float64Array;

  constructor(network: Network, stock: Stock) {
    this.network = network;
    this.stock = stock;
    this.prices = network.problem.transfers;
    this.flow = new MinCostFlow(stock.short.length + 2);
    this.given = new Float64Array(stock.short.length);
  }

  /** A quick price for all shortfalls, to rank insertions by: each in turn takes from its nearest donors. */
  estimate(): number {
    const { short } = this.stock;
    const { periods } = this.network;
    let cost = 0;
    this.given.fill(0);
    for (let t = 0; t < periods; t++)
      for (let cell = t, to = 0; cell < short.length; cell += periods, to++)
        if (short[cell]! > 0) cost += this.takeFromNearest(to, t);
    return cost;
  }

  /** What a visit brings, with what the last `estimate` had the customer give away. */
  estimatedQuantity(customer: number, t: number): number {
    const { network, stock, given } = this;
    const cell = network.cell(customer, t);
    if (!stock.visited[cell]) return 0;
    if (!network.orderUpTo) return stock.quantity[cell]! + given[cell]!;
    return stock.quantity[cell]! + (t > 0 ? given[stock.stretch[cell - 1]!]! : 0);
  }

  /** The cheapest transfers, by min-cost flow from stretches with stock to spare to those that fall short. */
  moves(): Move[] {
    if (!this.prices) return [];
    return this.solve(this.prices, NEAREST_DONORS) ?? this.solve(this.prices, Infinity)!;
  }

  private takeFromNearest(to: number, t: number): number {
    const { network, stock, prices, given } = this;
    const { periods } = network;
    const lossPrice = this.lossPrice(to);
    const earliest = stock.stretch[to * periods + t]! - to * periods;
    let short = stock.short[to * periods + t]!;
    let cost = 0;
    for (const from of prices ? network.nearestTo(to) : []) {
      // Each of the donor's stretches gives as late as it can.
      for (let u = t; u >= earliest && short > DUST; u = stock.stretch[from * periods + u]! - from * periods - 1) {
        const donor = stock.stretch[from * periods + u]!;
        const quantity = Math.min(short, stock.spare[donor]! - given[donor]!);
        if (quantity <= DUST || !network.isOpen(from, u) || !network.isOpen(to, u)) continue;
        const price =
          this.price(prices!, from, to, u, quantity) + quantity * (t - u) * network.customers[to]!.holdingCost;
        if (price >= quantity * lossPrice) return cost + short * lossPrice;
        cost += price;
        given[donor]! += quantity;
        short -= quantity;
      }
      if (short <= DUST) return cost;
    }
    return cost + (lossPrice < Infinity ? short * lossPrice : network.shortfallPenalty(short));
  }

  private lossPrice(customer: number): number {
    const { shortageCost = Infinity, minStock } = this.network.customers[customer]!;
    return minStock ? Infinity : shortageCost;
  }

  private price(prices: TransferPrices, from: number, to: number, t: number, quantity: number): number {
    const { network, stock } = this;
    return (
      transferCost(prices, network.distance(from, to), quantity) + quantity * stock.costOfGiving[network.cell(from, t)]!
    );
  }

  /** Gives up if a shortfall is left while donors were passed over. */
  private solve(prices: TransferPrices, mostDonors: number): Move[] | undefined {
    const { network, stock, flow } = this;
    const { periods } = network;
    // The flow runs backwards, from each shortfall to its donors, so that a search starts among few nodes.
    const [source, sink] = [stock.short.length, stock.short.length + 1];
    const offers: (Move & { arc: number })[] = [];
    const donors = new Set<number>();
    let [wanted, passedOver] = [0, false];
    flow.clear();
    for (const [to, { capacity, holdingCost }] of network.customers.entries()) {
      let toCome = 0;
      for (let t = periods - 1; t >= 0; t--) {
        const cell = network.cell(to, t);
        const short = stock.short[cell]!;
        // Stock may arrive early, before its donor is refilled.
        if (toCome > 0) flow.addArc(cell + 1, cell, capacity - stock.closing[cell]!, holdingCost);
        if (short > 0) flow.addArc(source, cell, short, 0);
        if (short > 0 && this.lossPrice(to) < Infinity) flow.addArc(cell, sink, short, this.lossPrice(to));
        toCome += short;
        wanted += short;
        let count = 0;
        for (const from of toCome > 0 && network.isOpen(to, t) ? network.nearestTo(to) : []) {
          const donor = stock.stretch[network.cell(from, t)]!;
          const most = Math.min(stock.spare[donor]!, toCome, prices.capped ? capacity : Infinity);
          if (most <= DUST || !network.isOpen(from, t)) continue;
          if (++count > mostDonors) {
            passedOver = true;
            break;
          }
          // A fee for each transfer is spread over the most that it could move.
          const arc = flow.addArc(cell, donor, most, this.price(prices, from, to, t, most) / most);
          offers.push({ t, from, to, quantity: 0, arc });
          donors.add(donor);
        }
        if (stock.stretch[cell] === cell) toCome = 0;
      }
    }
    for (const donor of donors) flow.addArc(donor, sink, stock.spare[donor]!, 0);
    if (flow.send(source, sink, { amount: wanted }).amount < wanted - DUST && passedOver) return undefined;
    return offers.filter((offer) => (offer.quantity = flow.flowOn(offer.arc)) > DUST);
  }
}
