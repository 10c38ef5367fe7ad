import type { Transfer } from '../model/plan.ts';
import { isOpen, transferCost } from '../model/problem.ts';
import { addQuantities, exceeds } from '../model/quantities.ts';
import { showQuantity } from '../model/wording.ts';
import type { PeriodSummary, Rule } from './evaluation.ts';
import type { Account, Ledger } from './ledger.ts';

function book(account: Account, period: number, change: number): void {
  account.stock = addQuantities(account.stock, change);
  account.history.transferred[period - 1] = addQuantities(account.history.transferred[period - 1]!, change);
}

/** Once demand is known, a third party moves stock between customers, in the order listed. */
export function transfer(ledger: Ledger, transfers: readonly Transfer[]): PeriodSummary['transfers'] {
  if (transfers.length === 0) return [];
  const { period, accounts } = ledger;
  const prices = ledger.problem.transfers;
  const afterDelivery = new Map(transfers.map(({ from }) => [from, accounts.get(from)?.stock ?? 0]));
  const pairs = new Set<string>();

  return transfers.map(({ from, to, quantity }) => {
    const report = (rule: Rule, fault: string, site = from): void =>
      ledger.report(rule, `The transfer from ${from} to ${to} in period ${period} ${fault}.`, { site });
    const [sender, receiver] = [accounts.get(from), accounts.get(to)];
    if (!prices) report('transfer', 'is not allowed: the problem has no transfers');
    else if (!sender || !receiver || sender === receiver) report('transfer', 'must join two different customers');
    else if (!(quantity > 0 && quantity < Infinity)) report('transfer', 'must move more than 0');
    else {
      const pair = `${sender.node} ${receiver.node}`;
      if (pairs.has(pair)) report('transfer', 'is listed more than once');
      pairs.add(pair);
      for (const { customer } of [sender, receiver])
        if (!isOpen(customer, period)) report('closed', `cannot happen: ${customer.id} is closed`, customer.id);
      if (!ledger.anyDemand) {
        const cap = prices.capped ? Math.min(receiver.customer.capacity, afterDelivery.get(from)!) : Infinity;
        if (exceeds(quantity, sender.stock))
          report('transfer-stock', `moves ${showQuantity(quantity)}, and the sender has ${showQuantity(sender.stock)}`);
        else if (exceeds(quantity, cap))
          report('transfer-cap', `moves ${showQuantity(quantity)}, over its cap of ${showQuantity(cap)}`);
      }
      book(sender, period, -quantity);
      book(receiver, period, quantity);
      const distance = ledger.distance(sender.node, receiver.node);
      return { distance, cost: transferCost(prices, distance, quantity) };
    }
    return { distance: 0, cost: 0 };
  });
}
