import type { Cost, PlanDecisions } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { close } from './closing.ts';
import { deliver } from './deliveries.ts';
import type { EvaluateOptions, Evaluation, PeriodSummary } from './evaluation.ts';
import { Ledger } from './ledger.ts';
import { checkLocks } from './locks.ts';
import { transfer } from './transfers.ts';

function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

/** Drops the last digits, where the noise of binary arithmetic gathers. */
const tidy = (amount: number): number => Number(amount.toPrecision(14));

function costOf(routing: number, holding: number, transfers: number, shortage: number): Cost {
  return {
    total: tidy(routing + holding + transfers + shortage),
    routing: tidy(routing),
    holding: tidy(holding),
    transfers: tidy(transfers),
    shortage: tidy(shortage),
  };
}

/**
 * Plays a plan through by the rules, and gives its cost, its stock and every rule that it breaks.
 * It shares no shortcut with any search, so it is the judge of them all.
 */
export function evaluate(problem: Problem, plan: PlanDecisions, options: EvaluateOptions = {}): Evaluation {
  const ledger = new Ledger(problem, options.anyDemand ?? false);
  if (plan.periods.length !== problem.periods) {
    const message = `The problem has ${problem.periods} periods, and the plan has ${plan.periods.length}.`;
    ledger.violations.push({ rule: 'period-count', message });
  }

  const periods: PeriodSummary[] = [];
  for (; ledger.period <= problem.periods; ledger.period++) {
    const decisions = plan.periods[ledger.period - 1] ?? { routes: [], transfers: [] };
    const routes = deliver(ledger, decisions.routes);
    checkLocks(ledger, decisions.routes, options.locks ?? []);
    const transfers = transfer(ledger, decisions.transfers);
    const { holding, shortage } = close(ledger);
    const cost = costOf(
      sum(routes, (route) => route.cost),
      holding,
      sum(transfers, (move) => move.cost),
      shortage,
    );
    const { warehouseStock } = ledger;
    periods.push({ cost, routes, transfers, ...(warehouseStock !== undefined && { warehouseStock }) });
  }

  const part = (name: keyof Cost): number => sum(periods, ({ cost }) => cost[name]);
  const stock = [...ledger.accounts.values()].map(({ history }) => history);
  const asked = sum(problem.customers, ({ demand }) => sum(demand, Number));
  return {
    feasible: ledger.violations.length === 0,
    cost: costOf(part('routing'), part('holding'), part('transfers'), part('shortage')),
    violations: ledger.violations,
    periods,
    stock,
    fillRate: asked > 0 ? 1 - sum(stock, ({ lost }) => sum(lost, Number)) / asked : 1,
  };
}
