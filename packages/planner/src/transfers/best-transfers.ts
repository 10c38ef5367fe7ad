import { Random } from '@tideover/solver';
import { sum, tidy, TINY } from '../case/quantities.ts';
import { flowTransfers, type Lane } from './flow-transfers.ts';
import type { Market, Move } from './market.ts';

const ROUNDS_A_RECEIVER = 25;
const MOST_ROUNDS = 2000;
const MOST_REDRAWN = 3;

/**
 * The transfers to make once a period's demand is known. It starts from the better of a min-cost flow, which is exact
 * when the price is linear, and a greedy cover. Then it redraws a few receivers at a time, which fixed fees call for.
 * The market is left as it was.
 */
export function bestTransfers(market: Market): Move[] {
  const { geography } = market.network;
  const { fixed = 0, perDistance = 0, perUnitDistance = 0, minQuantity = 0 } = market.prices;
  const receivers = [...market.balance.keys()].filter((site) => market.isShort(site));
  const opening = market.balance.slice();
  let best: Move[] = [];
  let bestCost = 0;
  const consider = (moves: Move[]): void => {
    const cost = netCost(market, moves);
    if (cost < bestCost - 1e-9 && moves.every(({ quantity }) => quantity >= minQuantity - TINY))
      [best, bestCost] = [moves, cost];
  };
  const redrawn = (kept: readonly Move[], order: readonly number[], barred?: number): Move[] => {
    const moves = [...kept];
    for (const move of moves) market.apply(move);
    for (const [turn, site] of order.entries()) market.cover(site, moves, turn === 0 ? barred : undefined);
    market.balance.set(opening);
    return moves;
  };
  const laneOf = ({ from, to }: Omit<Move, 'quantity'>, feeSpreadOver = Infinity): Lane => {
    const distance = geography.between(from, to);
    return { from, to, rate: distance * perUnitDistance + (fixed + distance * perDistance) / feeSpreadOver };
  };

  const lanes = receivers.flatMap((to) =>
    [...geography.donors[to]!]
      .filter((from) => market.spare(from) > TINY)
      .map((from) => laneOf({ from, to }, Math.min(market.spare(from), -opening[to]!))),
  );
  if (lanes.length === 0) return [];
  consider(flowTransfers(market, lanes));
  consider(redrawn([], receivers));

  const random = new Random(1);
  for (let round = 0; round < Math.min(MOST_ROUNDS, ROUNDS_A_RECEIVER * receivers.length); round++) {
    const centre = random.pick(receivers);
    const near = [...geography.neighbours[centre]!.filter((site) => market.isShort(site)).slice(0, 2 * MOST_REDRAWN)];
    const order = random.shuffle([centre, ...random.shuffle(near).slice(0, random.below(MOST_REDRAWN))]);
    const drawn = best.filter(({ to }) => to === order[0]);
    const barred = drawn.length > 0 && random.next() < 0.5 ? random.pick(drawn).from : undefined;
    const moves = redrawn(
      best.filter(({ to }) => !order.includes(to)),
      order,
      barred,
    );
    consider(moves);
    // With the fees of these lanes sunk, other quantities on them may be cheaper still.
    const local = moves.filter(({ to }) => order.includes(to));
    if (local.length < 2) continue;
    const others = moves.filter(({ to }) => !order.includes(to));
    for (const move of others) market.apply(move);
    const settled = flowTransfers(
      market,
      local.map((move) => laneOf(move)),
    );
    market.balance.set(opening);
    consider([...others, ...settled]);
  }
  return best
    .map((move) => ({ ...move, quantity: tidy(move.quantity) }))
    .sort((a, b) => a.to - b.to || a.from - b.from);
}

/** The fees of some transfers and what they cost the donors, less the lost sales that they save. */
export function netCost(market: Market, moves: readonly Move[]): number {
  const changes = new Map<number, number>();
  for (const { from, to, quantity } of moves) {
    changes.set(from, (changes.get(from) ?? 0) - quantity);
    changes.set(to, (changes.get(to) ?? 0) + quantity);
  }
  let cost = sum(moves.map((move) => market.fee(move)));
  for (const [site, change] of changes) {
    const costAt = (balance: number): number =>
      market.closingCosts[site]!.at(Math.max(0, balance)) + market.shortagePrices[site]! * Math.max(0, -balance);
    cost += costAt(market.balance[site]! + change) - costAt(market.balance[site]!);
  }
  return cost;
}
