import type { Backtest, Job } from '@tideover/db';
import { guard } from '../../platform/access.ts';
import { batched } from '../../platform/batched.ts';

export type BacktestRow = Backtest & { job: Job };

/** Prisma reads the two rows in turn. The job comes first, so a finished one never goes with unfinished runs. */
export const backtestById = batched<BacktestRow>(async (db, ids) => {
  const jobs = await db.job.findMany({ where: { id: { in: ids } }, include: { backtest: true } });
  return jobs.flatMap(({ backtest, ...job }) => (backtest ? { ...backtest, job } : []));
});
export const backtests = guard('backtest', backtestById, (backtest) => backtest.job.teamId);
