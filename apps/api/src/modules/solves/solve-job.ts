import type { DatedPlan, PlanRoutes } from '@tideover/planner';
import type { Lock } from '@tideover/solver';
import type { JobKind } from '../../platform/jobs/job-kind.ts';
import { fromJson, toJson } from '../../platform/stored.ts';
import { loadCase } from '../scenarios/freeze-case.ts';
import { storeResult } from './solve-again.ts';
import type { CostCurve, SolveInput, SolveProgress } from './solve-task.ts';
import { MAX_SOLVE_SECONDS } from './start-solve.ts';

export const solveJob: JobKind<SolveInput, SolveProgress, { plan: DatedPlan; curve: CostCurve }> = {
  name: 'solve',
  task: new URL('./solve-task.js', import.meta.url),

  async prepare(ctx, job) {
    const solve = await ctx.db.solve.findUniqueOrThrow({ where: { id: job.id } });
    const left = Math.max(0.05, 1 - job.progress);
    return {
      content: await loadCase(ctx, solve.caseId),
      options: {
        timeLimitSeconds: solve.timeLimitSeconds === null ? undefined : solve.timeLimitSeconds * left,
        iterations: solve.iterations === null ? undefined : Math.ceil(solve.iterations * left),
        seed: solve.seed,
        threads: solve.threads,
        locks: fromJson<Lock[] | null>(solve.locks) ?? undefined,
        initial: fromJson<PlanRoutes | null>(solve.checkpoint) ?? undefined,
      },
      earlier: { curve: fromJson<CostCurve>(solve.costCurve), fraction: job.progress },
      maxSeconds: MAX_SOLVE_SECONDS,
    };
  },

  async saveProgress(tx, { id }, { fraction, curve, routes }) {
    const data = { bestCost: curve.at(-1)?.[1], costCurve: curve, checkpoint: routes && toJson(routes) };
    await tx.db.solve.update({ where: { id }, data, select: { id: true } });
    return fraction;
  },

  async finish(tx, { id, requestedById }, { plan: content, curve }) {
    if (!content.feasible) {
      await tx.db.solve.update({ where: { id }, data: { reasons: toJson(content.reasons), bestCost: null } });
      return `No valid plan was found. ${content.reasons[0]?.message ?? ''}`.trim();
    }
    const solve = await tx.db.solve.findUniqueOrThrow({ where: { id }, include: { scenario: true } });
    const locks = fromJson<Lock[] | null>(solve.locks) ?? [];
    const plan = await storeResult(tx, solve, { content, locks, authorId: requestedById });
    await tx.db.solve.update({
      where: { id },
      data: { planId: plan.id, bestCost: content.cost.total, costCurve: curve },
    });
    return undefined;
  },
};
