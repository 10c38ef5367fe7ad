import { evaluate } from '../evaluate/evaluate.ts';
import { MOST_REASONS, notFoundReasons } from '../evaluate/finish-plan.ts';
import { checkOptions } from '../model/check-options.ts';
import { InputError } from '../model/input-error.ts';
import type { Lock } from '../model/locks.ts';
import type { PlanPeriod, Reason } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Progress, SolveOptions } from '../model/solve-options.ts';
import { showSite } from '../model/wording.ts';
import { now } from './race/heat.ts';
import { OUT_OF_TIME, Race } from './race/race.ts';
import { matchPath } from './schedules/match-path.ts';
import type { ScheduleGraph } from './schedules/schedule-graph.ts';

export interface ScheduledPlan {
  feasible: true;
  cost: { total: number; routing: number; warehouseHolding: number; schedules: number };
  periods: PlanPeriod[];
  /** For each customer: the steps that it follows, as indices into its graph. */
  paths: number[][];
}

export type ScheduleResult = ScheduledPlan | { feasible: false; reasons: Reason[] };

export interface ScheduleProgress extends Omit<Progress, 'bestPlan'> {
  /** Beside `bestCost`: builds that result, for a checkpoint. Call it before the callback returns. */
  best?: () => ScheduleResult;
}

export interface ScheduleOptions extends Omit<SolveOptions, 'method' | 'withoutOperators' | 'onProgress'> {
  onProgress?: (progress: ScheduleProgress) => void;
}

/**
 * Chooses a path through each customer's graph, and the routes for their visits, at the least total cost. The problem
 * gives the sites, fleet, calendars and warehouse; the graphs stand in for its customers' demand and costs. `initial`
 * may be stale or partial: its routes are kept where the graphs allow them.
 */
export async function solveSchedules(
  problem: Problem,
  graphs: readonly ScheduleGraph[],
  options: ScheduleOptions = {},
): Promise<ScheduleResult> {
  const { race, judge } = prepare(problem, graphs, options);
  return judge((await race.run(options.threads ?? 1)).periods);
}

/** The same as `solveSchedules`, on the calling thread alone. */
export function solveSchedulesSync(
  problem: Problem,
  graphs: readonly ScheduleGraph[],
  options: Omit<ScheduleOptions, 'threads'> = {},
): ScheduleResult {
  const { race, judge } = prepare(problem, graphs, options);
  return judge(race.runAlone().periods);
}

function prepare(
  problem: Problem,
  graphs: readonly ScheduleGraph[],
  options: ScheduleOptions,
): { race: Race; judge: (periods: PlanPeriod[] | undefined) => ScheduleResult } {
  const startedAt = now();
  const { onProgress, ...checked } = checkOptions(problem, options);
  checkGraphs(problem, graphs);
  const judge = (periods: PlanPeriod[] | undefined): ScheduleResult =>
    periods || graphs.length === 0
      ? appraise(problem, graphs, periods, checked.locks)
      : { feasible: false, reasons: [OUT_OF_TIME] };
  const report = (progress: Progress, readBest: () => PlanPeriod[]): void =>
    onProgress?.(progress.bestCost === undefined ? progress : { ...progress, best: () => judge(readBest()) });
  return { race: new Race(problem, { ...checked, graphs, startedAt, onProgress: onProgress && report }), judge };
}

function checkGraphs({ customers, periods }: Problem, graphs: readonly ScheduleGraph[]): void {
  if (graphs.length !== customers.length)
    throw new InputError(`There are ${graphs.length} schedule graphs for ${customers.length} customers.`);
  for (const [site, graph] of graphs.entries())
    for (const [step, { from, to, cost, period = 1, quantity = 0 }] of graph.entries()) {
      const inOrder =
        Number.isInteger(from) && Number.isInteger(to) && Number.isInteger(period) && 0 <= from && from < to;
      if (inOrder && Number.isFinite(cost + quantity) && quantity >= 0 && period >= 1 && period <= periods) continue;
      const message = `Must lead to a higher state, at a finite cost and quantity, in a period from 1 to ${periods}.`;
      throw new InputError([{ path: `[${site}][${step}]`, message }], 'graphs');
    }
}

/** Checks and prices the routes with the evaluator, and the schedules from the graphs themselves. */
function appraise(
  problem: Problem,
  graphs: readonly ScheduleGraph[],
  found: PlanPeriod[] | undefined,
  locks: readonly Lock[],
): ScheduleResult {
  const periods = found ?? Array.from({ length: problem.periods }, () => ({ routes: [], transfers: [] }));
  const visits = new Map(problem.customers.map(({ id }) => [id, new Map<number, number>()]));
  for (const [t, { routes }] of periods.entries())
    for (const { stops } of routes) for (const { site, quantity } of stops) visits.get(site)!.set(t + 1, quantity);
  const paths = problem.customers.map(({ id }, k) => matchPath(graphs[k]!, visits.get(id)!));

  const evaluation = evaluate(problem, { periods }, { locks, anyDemand: true });
  const reasons: Reason[] = [
    ...problem.customers
      .filter((_, k) => !paths[k])
      .map((customer) => ({
        message: `${showSite(customer)} has no schedule that fits its calendar, its locks and the fleet.`,
        site: customer.id,
        proven: true,
      })),
    ...notFoundReasons(evaluation.violations),
  ];
  if (reasons.length > 0) return { feasible: false, reasons: reasons.slice(0, MOST_REASONS) };

  const { routing } = evaluation.cost;
  const held = evaluation.periods.reduce((sum, { warehouseStock = 0 }) => sum + warehouseStock, 0);
  const warehouseHolding = held * problem.warehouse.holdingCost;
  const schedules = paths.reduce((sum, path, k) => path!.reduce((own, step) => own + graphs[k]![step]!.cost, sum), 0);
  const cost = { total: routing + warehouseHolding + schedules, routing, warehouseHolding, schedules };
  return { feasible: true, cost, periods, paths: paths as number[][] };
}
