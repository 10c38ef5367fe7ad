import { backtestJob } from './modules/backtests/backtest-job.ts';
import { solveJob } from './modules/solves/solve-job.ts';
import type { JobKind } from './platform/jobs/job-kind.ts';

export const JOB_KINDS: JobKind[] = [backtestJob, solveJob];
