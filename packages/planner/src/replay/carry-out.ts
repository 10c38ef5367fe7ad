import { evaluate, type Rule } from '@tideover/solver';
import type { PreparedCase } from '../case/prepare-case.ts';
import { sum, tidy, TINY } from '../case/quantities.ts';
import type { RouteInput } from '../model/dated-plan.ts';
import type { BacktestPeriod } from '../model/results.ts';
import { decisionsOf } from '../simulation/trial.ts';
import { bestTransfers } from '../transfers/best-transfers.ts';
import type { Stocks } from './case-as-of.ts';

/** With uncertain demand these are aims, and a replay counts the misses. */
const AIMS: Rule[] = ['stock-out', 'min-stock'];

/** Drives a plan's first routes, meets the real demand with transfers, and has the evaluator judge the period. */
export function carryOut(
  prepared: PreparedCase,
  planned: RouteInput[],
  demand: readonly number[],
): { period: BacktestPeriod; stock: Stocks; runOuts: number } {
  const { sites, problem, indexOf, dates, settings } = prepared.network;
  const { routes } = decisionsOf([{ routes: planned }]).periods[0]!;
  const market = prepared.market(0);
  market.delivered.set(sites.map(({ stock }) => stock));
  for (const { site, quantity } of routes.flatMap(({ stops }) => stops))
    market.delivered[indexOf.get(site)!]! += quantity;
  market.balance.set(market.delivered.map((stock, i) => stock - demand[i]!));
  const transfers = bestTransfers(market).map(({ from, to, quantity }) => ({
    from: sites[from]!.id,
    to: sites[to]!.id,
    quantity,
  }));

  const customers = sites.map((site, i) => ({ ...site, demand: [demand[i]!] }));
  const { cost, violations, stock, periods } = evaluate(
    { ...problem, periods: 1, customers, transfers: settings.transfers },
    { periods: [{ routes, transfers }] },
  );
  const openedOverFull = new Set(sites.filter((site) => site.stock > site.capacity).map(({ id }) => id));
  const fault = violations.find(({ rule, site }) => !AIMS.includes(rule) && !openedOverFull.has(site ?? ''));
  if (fault) throw new Error(`The replay broke a rule on ${dates[0]}: ${fault.message}`);

  const closing = stock.map((site) => site.closing[0]!);
  const lost = stock.map((site) => site.lost[0]!);
  return {
    period: {
      startsOn: dates[0]!,
      routes,
      transfers,
      cost,
      demand: tidy(sum(demand)),
      lost: tidy(sum(lost)),
      closingStock: tidy(sum(closing)),
    },
    stock: { warehouse: periods[0]!.warehouseStock, sites: closing },
    runOuts: lost.filter((units) => units > TINY).length,
  };
}
