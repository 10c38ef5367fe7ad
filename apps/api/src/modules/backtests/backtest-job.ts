import type { Policy } from '@tideover/planner';
import type { JobKind } from '../../platform/jobs/job-kind.ts';
import { fromDateColumn, fromJson, toJson } from '../../platform/stored.ts';
import { withoutNulls } from '../../platform/validate.ts';
import { loadCase } from '../scenarios/freeze-case.ts';
import { MAX_SOLVE_SECONDS } from '../solves/start-solve.ts';
import type { BacktestInput, BacktestProgress, Run } from './backtest-task.ts';
import { backtestById } from './find.ts';

export const backtestJob: JobKind<BacktestInput, BacktestProgress, Run[]> = {
  name: 'backtest',
  task: new URL('./backtest-task.js', import.meta.url),

  async prepare(ctx, job) {
    const { caseId, from, periods, policies, runs, timeLimitSeconds, iterations, seed, threads } =
      await backtestById.existing(ctx, job.id);
    return {
      content: await loadCase(ctx, caseId),
      options: withoutNulls({ from: fromDateColumn(from), periods, timeLimitSeconds, iterations, seed, threads }),
      policies: policies as Policy[],
      earlier: fromJson<Run[]>(runs),
      // Forecasting comes on top of the search time that was allowed.
      maxSeconds: 2 * MAX_SOLVE_SECONDS,
    };
  },

  async saveProgress(tx, { id }, { fraction, runs }) {
    await tx.db.backtest.update({ where: { id }, data: { runs: toJson(runs) }, select: { id: true } });
    return fraction;
  },

  async finish(tx, { id }, runs) {
    await tx.db.backtest.update({ where: { id }, data: { runs: toJson(runs) }, select: { id: true } });
    return undefined;
  },
};
