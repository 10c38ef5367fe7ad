import { InputError, showQuantity, showSite } from '@tideover/solver';
import type { PreparedCase } from './case/prepare-case.ts';
import { sum, tidy, TINY } from './case/quantities.ts';
import { showDistance } from './explain/wording.ts';
import type { PeriodActuals, SuggestedTransfer, TransferSuggestion } from './model/results.ts';
import { bestTransfers } from './transfers/best-transfers.ts';

/** The transfers that are worth making, given a period's real stock and demand. */
export function suggestTransfers(prepared: PreparedCase, actuals: PeriodActuals): TransferSuggestion {
  const { network } = prepared;
  const { sites, geography, settings } = network;
  const { period = 1 } = actuals;
  if (!Number.isInteger(period) || period < 1 || period > settings.horizon)
    throw new InputError(`The period must be from 1 to ${settings.horizon}, not ${period}.`);
  const stock = checked(prepared, actuals, 'stock');
  const demand = checked(prepared, actuals, 'demand');
  const market = prepared.market(period - 1);
  for (const [i, site] of sites.entries()) {
    market.delivered[i] = stock.get(site.id) ?? site.stock;
    market.balance[i] = market.delivered[i] - (demand.get(site.id) ?? 0);
  }

  const shortfalls = market.balance.map((balance) => tidy(-balance));
  const indexOf = (id: string): number => network.indexOf.get(id) ?? -1;
  market.refused = (actuals.refused ?? []).map(({ from, to }) => ({ from: indexOf(from), to: indexOf(to) }));
  const moves = bestTransfers(market);
  for (const move of moves) market.apply(move);
  const transfers = moves.map((move): SuggestedTransfer => {
    const { from, to, quantity } = move;
    const distance = geography.between(from, to);
    const need = `${showSite(sites[to]!)} is ${showQuantity(shortfalls[to]!)} short`;
    const offer = `${showSite(sites[from]!)} is ${showDistance(network, distance)} away, and keeps ${showQuantity(tidy(market.balance[from]!))}`;
    const reason = `${need}. ${offer}.`;
    return { from: sites[from]!.id, to: sites[to]!.id, quantity, distance, cost: market.fee(move), reason };
  });
  return {
    transfers,
    cost: sum(transfers.map(({ cost }) => cost)),
    lost: sites.flatMap(({ id }, i) =>
      market.balance[i]! < -TINY ? [{ site: id, quantity: tidy(-market.balance[i]!) }] : [],
    ),
  };
}

function checked({ network }: PreparedCase, actuals: PeriodActuals, field: 'stock' | 'demand'): Map<string, number> {
  const quantities = new Map(Object.entries(actuals[field]));
  for (const [id, quantity] of quantities) {
    if (!network.indexOf.has(id)) throw new InputError([{ path: field, message: `No customer has the id "${id}".` }]);
    if (!(quantity >= 0 && quantity < Infinity))
      throw new InputError([{ path: `${field} of site ${id}`, message: `Must be at least 0, not ${quantity}.` }]);
  }
  return quantities;
}
