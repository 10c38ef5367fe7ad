import type { Backtest, Job } from '@tideover/db';
import { guard } from '../../platform/access.ts';
import { batched } from '../../platform/batched.ts';

export type BacktestRow = Backtest & { job: Job };

export const backtestById = batched<BacktestRow>((db, ids) =>
  db.backtest.findMany({ where: { id: { in: ids } }, include: { job: true } }),
);
export const backtests = guard('backtest', backtestById, (backtest) => backtest.job.teamId);
