import type { Scenario } from '@tideover/db';
import type { SettingsInput } from '@tideover/planner';
import { createStopFlag } from '@tideover/solver';
import type { Context } from '../../platform/context.ts';
import { endJob } from '../../platform/jobs/job-rows.ts';
import { startBacktest } from '../backtests/run-backtest.ts';
import { createThread } from '../comments/discuss.ts';
import { recordActuals } from '../operations/record-actuals.ts';
import { suggestTransfers } from '../operations/transfers.ts';
import { approvePlan } from '../reviews/approve-plan.ts';
import { submitPlan } from '../reviews/submit-plan.ts';
import { createScenario, forkScenario } from '../scenarios/save-scenario.ts';
import { solveById } from '../solves/find.ts';
import { solveJob } from '../solves/solve-job.ts';
import solveTask from '../solves/solve-task.ts';
import { startSolve } from '../solves/start-solve.ts';
import { startStudy } from '../studies/run-study.ts';

/** Counted in iterations, so that the demo is as good on a slow machine. */
const ITERATIONS = 5000;

/** Leaves a reorder-point plan in force, a plan by risk in review, and a study and a backtest for the workers. */
export async function addDemoPlans(
  planner: Context,
  approver: Context,
  networkId: string,
  settings: SettingsInput,
): Promise<void> {
  const today = await createScenario(planner, {
    networkId,
    name: 'Refill when low',
    notes: 'How most teams work: a dealer is refilled once its stock falls to a reorder point.',
    settings: { ...settings, policy: 'reorder-point' },
  });
  const inForce = await solveNow(planner, today);
  await submitPlan(planner, { planId: inForce });
  await approvePlan(approver, { planId: inForce, version: 1 });
  await recordBusyWeek(planner, networkId, inForce);

  const byRisk = await forkScenario(planner, {
    scenarioId: today.id,
    name: 'Plan by risk',
    notes: 'The same fleet and prices, with each delivery weighed against the chance of running out.',
    settings: { ...settings, policy: 'risk' },
  });
  const planId = await solveNow(planner, byRisk);
  await submitPlan(planner, { planId, comment: `@${approver.actor?.name} this would replace the plan in force.` });
  await createThread(approver, { planId, body: 'Which dealers at risk get nothing in the first week, and why?' });

  const capacity = settings.vehicles[0]!.capacity;
  const axes = [
    { setting: 'VEHICLE_CAPACITY', values: [0.25, 0.5, 0.75, 1, 1.5].map((share) => Math.round(share * capacity)) },
  ];
  const study = { scenarioId: byRisk.id, name: 'How big a van?', axes, iterations: ITERATIONS };
  await startStudy(planner, study);
  await startBacktest(planner, { scenarioId: byRisk.id, periods: 26, iterations: 1500 });
}

/** Takes the history's busiest week for this week's demand, so that Operate has shortages to cover. */
async function recordBusyWeek(tx: Context, networkId: string, planId: string): Promise<void> {
  const where = { stockPoint: { site: { networkId } } };
  const [busiest] = await tx.db.demand.groupBy({ by: 'date', where, orderBy: { _sum: { quantity: 'desc' } }, take: 1 });
  const rows = await tx.db.demand.findMany({
    where: { ...where, date: busiest?.date },
    include: { stockPoint: { include: { site: true } } },
  });
  const lines = rows.map(({ stockPoint, quantity }) => ({ site: stockPoint.site.externalId, demand: quantity }));
  await recordActuals(tx, { planId, period: 1, lines });
  await suggestTransfers(tx, { planId, period: 1 });
}

/** Solves on the spot, so that the demo is whole at first sight even with no worker running. */
async function solveNow(tx: Context, scenario: Scenario): Promise<string> {
  const order = { scenarioId: scenario.id, iterations: ITERATIONS };
  const { job } = await startSolve(tx, order);
  const result = await solveTask(await solveJob.prepare(tx, job), { stop: createStopFlag(), report: () => undefined });
  const failure = await solveJob.finish(tx, job, result);
  const { planId } = await solveById.existing(tx, job.id);
  if (!planId) throw new Error(`The demo scenario has no plan. ${failure}`);
  await endJob(tx, job);
  return planId;
}
