import type { Cost } from '../model/plan.ts';
import { addQuantities, exceeds, subtractQuantities } from '../model/quantities.ts';
import { showQuantity } from '../model/wording.ts';
import type { Account, Ledger } from './ledger.ts';

function checkClosing(ledger: Ledger, { customer, stock }: Account, lost: number): void {
  const { id, capacity, minStock = 0, shortageCost } = customer;
  if (shortageCost === undefined && exceeds(lost, 0))
    ledger.reportSite('stock-out', id, 'runs out', `, short by ${showQuantity(lost)}`);
  else if (exceeds(minStock, stock))
    ledger.reportSite(
      'min-stock',
      id,
      `closes with ${showQuantity(stock)}`,
      `, under its minimum of ${showQuantity(minStock)}`,
    );
  if (exceeds(stock, capacity))
    ledger.reportSite(
      'site-capacity',
      id,
      `closes with ${showQuantity(stock)}`,
      `, over its capacity of ${showQuantity(capacity)}`,
    );
}

/** The end of a period: demand is served or lost, and what is left pays holding cost. */
export function close(ledger: Ledger): Pick<Cost, 'holding' | 'shortage'> {
  const t = ledger.period - 1;
  let [holding, shortage] = [0, 0];
  for (const account of ledger.accounts.values()) {
    const { customer, history } = account;
    const left = subtractQuantities(account.stock, customer.demand[t]!);
    const lost = Math.max(0, -left);
    account.stock = Math.max(0, left);
    history.lost[t] = lost;
    history.closing[t] = account.stock;
    holding += account.stock * customer.holdingCost;
    shortage += lost * (customer.shortageCost ?? 0);
    if (!ledger.anyDemand) checkClosing(ledger, account, lost);
  }

  if (ledger.warehouseStock !== undefined) {
    const { id, inflow, holdingCost } = ledger.problem.warehouse;
    const stock = addQuantities(ledger.warehouseStock, inflow?.[t] ?? 0);
    if (exceeds(0, stock))
      ledger.report(
        'warehouse-stock',
        `The warehouse is short by ${showQuantity(-stock)} in period ${ledger.period}.`,
        { site: id },
      );
    ledger.warehouseStock = stock;
    holding += stock * holdingCost;
  }
  return { holding, shortage };
}
