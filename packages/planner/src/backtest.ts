import { addPeriods, isCalendarDate, periodIndex } from '@tideover/forecast';
import { InputError, isStopRequested } from '@tideover/solver';
import { Network } from './case/network.ts';
import { PreparedCase } from './case/prepare-case.ts';
import { sum, tidy, TINY } from './case/quantities.ts';
import type { Case } from './model/case.ts';
import type { CostParts, PlanRoutes } from './model/dated-plan.ts';
import type { Backtest, BacktestOptions, BacktestPeriod } from './model/results.ts';
import { chooseRoutes } from './policies/choose-routes.ts';
import { carryOut } from './replay/carry-out.ts';
import { caseAsOf } from './replay/case-as-of.ts';
import { byPart } from './simulation/trial.ts';

const DEFAULT_SECONDS_A_PERIOD = 0.25;
/** Enough to tell whether a plan meets a target fill rate, which is all that a replay simulates. */
const PATHS = 200;

/**
 * Replays a policy over past periods. Each period is planned anew from the history before it, and the first period of
 * that plan is carried out against the real demand. The case's stock is taken as the stock at `from`.
 */
export async function backtest(input: Case, options: BacktestOptions): Promise<Backtest> {
  const { iterations, threads, stop, seed = 1 } = options;
  const { geography, settings, sites, problem } = new Network(input);
  const { policy = settings.policy } = options;
  const timeLimitSeconds =
    options.timeLimitSeconds ?? (iterations === undefined ? DEFAULT_SECONDS_A_PERIOD : undefined);
  const whole: Case = { ...input, settings: { ...settings, policy } };
  const periodsBack = periodsBefore(whole, options);

  const periods: BacktestPeriod[] = [];
  const misses = { minStock: 0, runOuts: 0 };
  const costSoFar = (): CostParts => byPart((part) => tidy(sum(periods.map(({ cost }) => cost[part]))));
  let stock = { warehouse: problem.warehouse.stock, sites: sites.map((site) => site.stock) };
  let initial: PlanRoutes | undefined;
  for (let done = 0; done < options.periods && !isStopRequested(stop); done++) {
    const back = periodsBack - done;
    const prepared = new PreparedCase(caseAsOf(whole, back, done, stock), geography);
    const limits = { timeLimitSeconds, iterations, threads, stop, seed: seed * 1009 + done };
    const { routes, reasons } = await chooseRoutes(prepared, { ...limits, initial, paths: PATHS }, true);
    if (isStopRequested(stop)) break;
    if (reasons.length > 0) throw new InputError(`No plan for ${prepared.input.startsOn}: ${reasons[0]!.message}`);
    initial = [...routes.slice(1), { routes: [] }];

    const demand = input.sites.map(({ history }) => history.at(-back) ?? 0);
    const outcome = carryOut(prepared, routes[0]!.routes, demand);
    stock = outcome.stock;
    periods.push(outcome.period);
    misses.runOuts += outcome.runOuts;
    misses.minStock += sites.filter(({ minStock = 0 }, i) => stock.sites[i]! < minStock - TINY).length;
    options.onProgress?.({ policy, done: done + 1, periods: options.periods, cost: costSoFar() });
  }

  const asked = sum(periods.map(({ demand }) => demand));
  const fillRate = asked > 0 ? tidy(1 - sum(periods.map(({ lost }) => lost)) / asked) : 1;
  return { version: 1, feasible: true, policy, cost: costSoFar(), fillRate, misses, periods };
}

/** How many periods before the end of the history the replay starts. */
function periodsBefore({ startsOn, settings, sites }: Case, { from, periods }: BacktestOptions): number {
  const { period } = settings;
  if (!isCalendarDate(from))
    throw new InputError(`The first period, "${from}", is not a real date written YYYY-MM-DD.`);
  if (!Number.isInteger(periods) || periods < 1)
    throw new InputError(`The number of periods must be a whole number of at least 1, not ${periods}.`);
  const back = -periodIndex(startsOn, period, from);
  const length = sites.reduce((longest, { history }) => Math.max(longest, history.length), 0);
  const last = addPeriods(startsOn, period, -1);
  if (length === 0) throw new InputError('There is no demand history to replay.');
  if (back >= length)
    throw new InputError(
      `There is no history before ${from} to plan from. The history starts on ${addPeriods(startsOn, period, -length)}.`,
    );
  if (periods > back)
    throw new InputError(
      `The history ends with the ${period} of ${last}, so only ${Math.max(0, back)} of the ${periods} periods from ${from} can be replayed.`,
    );
  return back;
}
