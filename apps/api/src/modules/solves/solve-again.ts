import type { Plan, Scenario, Solve } from '@tideover/db';
import { lockRow, type Context } from '../../platform/context.ts';
import { conflict } from '../../platform/refusal.ts';
import { lockForEdit } from '../plans/edit-plan.ts';
import { planById } from '../plans/find.ts';
import { viewOf } from '../plans/plan-content.ts';
import { addVersion, createPlan, isEditable, type NewVersion } from '../plans/store-plan.ts';
import { scenarioById } from '../scenarios/find.ts';
import { lastSolveFrom, type SolveRow } from './find.ts';
import { queueSolve, readLimits, recordSolveChange } from './start-solve.ts';
import { isOver } from '../../platform/jobs/job-rows.ts';

export function solveAgain(ctx: Context, input: { planId: string; version: number }): Promise<SolveRow> {
  return ctx.transaction(async (tx) => {
    const plan = await lockForEdit(tx, input);
    const limits = readLimits(input);
    const last = await lastSolveFrom(tx, plan.id);
    if (last && !isOver(last.job)) throw conflict('This plan is being solved already.');
    const { content, locks } = await viewOf(tx, plan);
    const solve = await queueSolve(tx, await scenarioById.existing(tx, plan.scenarioId), {
      ...limits,
      caseId: plan.caseId,
      locks,
      initial: content.periods,
      basePlanId: plan.id,
      baseVersion: plan.version,
    });
    await recordSolveChange(tx, solve, 'started');
    return solve;
  });
}

/** A plan that was edited or approved during the search is left alone, and the result becomes a plan of its own. */
export async function storeResult(
  tx: Context,
  { basePlanId, baseVersion, scenario, caseId }: Solve & { scenario: Scenario },
  result: Omit<NewVersion, 'note'>,
): Promise<Plan> {
  if (basePlanId === null) return createPlan(tx, scenario, caseId, { ...result, note: 'Solved' });
  await lockRow(tx, 'Plan', basePlanId);
  const base = await planById.existing(tx, basePlanId);
  if (base.version === baseVersion && isEditable(base))
    return addVersion(tx, base, { ...result, note: 'Solved again' });
  const note = `Solved from version ${baseVersion} of “${base.name}”, which changed meanwhile`;
  return createPlan(tx, scenario, caseId, { ...result, note });
}
