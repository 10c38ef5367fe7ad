import { MinCostFlow } from '@tideover/solver';
import { TINY } from '../case/quantities.ts';
import type { StockCurve } from '../value/stock-curve.ts';
import type { Market, Move } from './market.ts';

/** A sender and a receiver, with the price of a unit between them. */
export interface Lane {
  from: number;
  to: number;
  rate: number;
}

/**
 * The cheapest quantities on some lanes, by min-cost flow (equations 17 to 23 of Song, Chang and Luo 2023, with what
 * each donor will need added). The market must have no transfers applied.
 */
export function flowTransfers(market: Market, lanes: readonly Lane[]): Move[] {
  const [source, sink] = [0, 1];
  const donors = new Set(lanes.map(({ from }) => from));
  const receivers = new Set(lanes.map(({ to }) => to));
  const nodeOf = new Map([...donors, ...receivers].map((site, k) => [site, k + 2]));
  const flow = new MinCostFlow(nodeOf.size + 2);
  for (const site of donors)
    for (const { amount, rate } of givingCosts(market.closingCosts[site]!, market.balance[site]!, market.spare(site)))
      flow.addArc(source, nodeOf.get(site)!, amount, rate);
  for (const site of receivers)
    flow.addArc(nodeOf.get(site)!, sink, -market.balance[site]!, -market.shortagePrices[site]!);
  const arcs = lanes.map(({ from, to, rate }) =>
    flow.addArc(nodeOf.get(from)!, nodeOf.get(to)!, market.limit(from, to), rate),
  );
  flow.send(source, sink, { unitCostBelow: 0 });
  return lanes
    .map(({ from, to }, k) => ({ from, to, quantity: flow.flowOn(arcs[k]!) }))
    .filter(({ quantity }) => quantity > TINY);
}

/** What each further unit costs a donor, as rising rates: the lower convex hull of its closing cost. */
function givingCosts(curve: StockCurve, stock: number, spare: number): { amount: number; rate: number }[] {
  const floor = stock - spare;
  const stops = [...curve.levels.filter((level) => level > floor + TINY && level < stock - TINY).reverse(), floor];
  const pieces: { amount: number; rate: number }[] = [];
  for (const level of stops) {
    let amount = stock - level;
    let cost = curve.at(level) - curve.at(stock);
    while (pieces.length > 0 && pieces.at(-1)!.rate * amount >= cost) {
      const earlier = pieces.pop()!;
      amount += earlier.amount;
      cost += earlier.amount * earlier.rate;
    }
    pieces.push({ amount, rate: cost / amount });
    stock = level;
  }
  return pieces;
}
