import type { Scenario } from '@tideover/db';
import type { PlanRoutes } from '@tideover/planner';
import type { Lock } from '@tideover/solver';
import { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { cancelJob, createJob, stopJob } from '../../platform/jobs/job-rows.ts';
import { record } from '../../platform/record.ts';
import { conflict, limitExceeded } from '../../platform/refusal.ts';
import { fromJson, toJson } from '../../platform/stored.ts';
import { validate, withoutNulls } from '../../platform/validate.ts';
import { VERSION } from '../../platform/version.ts';
import { teamIdVia } from '../networks/find.ts';
import { scenarioById, scenarios } from '../scenarios/find.ts';
import { freezeCase } from '../scenarios/freeze-case.ts';
import { SOLVE_ROW, solveById, solves, type SolveRow } from './find.ts';

export const MAX_SOLVE_SECONDS = 1800;
const DEFAULT_SECONDS = 10;

const limitsSchema = z.object({
  timeLimitSeconds: z.number().positive('Must be more than 0.').optional(),
  iterations: z.int().positive('Must be more than 0.').optional(),
  seed: z.int().min(0, 'Cannot be negative.').default(1),
  threads: z.int().min(1, 'Must be at least 1.').max(8, 'Use at most 8.').default(1),
});

export type Limits = z.output<typeof limitsSchema>;

export function readLimits(input: object): Limits {
  const limits = validate(limitsSchema, withoutNulls(input));
  if ((limits.timeLimitSeconds ?? 0) > MAX_SOLVE_SECONDS) {
    throw limitExceeded(`A solve may take at most ${MAX_SOLVE_SECONDS} seconds.`, 'timeLimitSeconds');
  }
  return limits.iterations ? limits : { timeLimitSeconds: DEFAULT_SECONDS, ...limits };
}

export interface SolveOrder extends Limits {
  caseId: string;
  priority?: number;
  locks?: Lock[];
  initial?: PlanRoutes;
  basePlanId?: string;
  baseVersion?: number;
}

export async function queueSolve(tx: Context, scenario: Scenario, order: SolveOrder): Promise<SolveRow> {
  const { priority, locks, initial, ...columns } = order;
  const job = await createJob(tx, { teamId: await teamIdVia(scenario, tx), kind: 'solve', priority });
  return tx.db.solve.create({
    data: {
      ...columns,
      id: job.id,
      scenarioId: scenario.id,
      engineVersion: VERSION,
      locks: locks && toJson(locks),
      checkpoint: initial && toJson(initial),
    },
    ...SOLVE_ROW,
  });
}

export function startSolve(ctx: Context, input: { scenarioId: string }): Promise<SolveRow> {
  return ctx.transaction(async (tx) => {
    const scenario = await scenarios.require(tx, input.scenarioId, 'edit');
    if (scenario.archivedAt) throw conflict('This scenario is archived. Restore it first.');
    const limits = readLimits(input);
    const frozen = await freezeCase(tx, scenario);
    const initial = fromJson<PlanRoutes | null>(scenario.warmStart) ?? undefined;
    const solve = await queueSolve(tx, scenario, { ...limits, caseId: frozen.id, initial });
    await recordSolveChange(tx, solve, 'started');
    return solve;
  });
}

export function endSolve(ctx: Context, solveId: string, how: 'cancelled' | 'stopped'): Promise<SolveRow> {
  return ctx.transaction(async (tx) => {
    const solve = await solves.require(tx, solveId, 'edit');
    await (how === 'cancelled' ? cancelJob : stopJob)(tx, solve.id);
    await recordSolveChange(tx, solve, how);
    return solveById.existing(tx, solve.id);
  });
}

export async function recordSolveChange(tx: Context, { id, job, scenarioId }: SolveRow, verb: string): Promise<void> {
  const summary = `${verb} a solve of “${(await scenarioById.existing(tx, scenarioId)).name}”`;
  await record(tx, { teamId: job.teamId, action: `solve.${verb}`, subjectType: 'solve', subjectId: id, summary });
}
