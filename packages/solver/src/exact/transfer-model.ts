import { distanceFunction } from '../model/distances.ts';
import { isOpen, transferCost } from '../model/problem.ts';
import type { Setting, SiteColumns } from './stock-model.ts';

/** A possible transfer, between indexes of customers. */
export interface TransferColumns {
  from: number;
  to: number;
  quantity: number;
  /** Present where a transfer has a fee whatever its size. */
  used?: number;
}

/** Equations 17, 19, 20 and 23, for one period. */
export function addTransfers(
  { model, problem, units: { scale } }: Setting,
  t: number,
  sites: SiteColumns[],
): TransferColumns[] {
  const { customers, transfers: prices } = problem;
  if (!prices) return [];
  const distance = distanceFunction(problem);
  const open = [...customers.entries()].filter(([, customer]) => isOpen(customer, t + 1));
  const allStock = open.reduce((total, [, { capacity, stock }]) => total + Math.max(capacity, stock), 0);
  const transfers: TransferColumns[] = [];
  for (const [from, sender] of open)
    for (const [to, receiver] of open) {
      if (from === to) continue;
      const length = distance(from + 1, to + 1);
      const most = prices.capped ? Math.min(receiver.capacity, Math.max(sender.capacity, sender.stock)) : allStock;
      const quantity = model.column({ cost: length * (prices.perUnitDistance ?? 0) * scale, upper: most / scale });
      const source = sites[from]!;
      source.sent.push(quantity);
      sites[to]!.received.push(quantity);
      if (prices.capped) model.atMost(0, [quantity, 1], [source.opening, -1], [source.quantity, -1]);
      const fee = transferCost(prices, length, 0);
      const used = fee > 0 ? model.binary(fee) : undefined;
      if (used !== undefined) model.atMost(0, [quantity, 1], [used, -most / scale]);
      transfers.push({ from, to, quantity, used });
    }
  return transfers;
}
