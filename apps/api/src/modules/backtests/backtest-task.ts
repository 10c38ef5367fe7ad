import {
  backtest,
  type Backtest,
  type BacktestOptions,
  type BacktestPeriod,
  type Case,
  type Policy,
} from '@tideover/planner';
import { InputError, requestStop } from '@tideover/solver';
import type { TaskControl } from '../../platform/jobs/job-kind.ts';

export type RunPeriod = Omit<BacktestPeriod, 'routes' | 'transfers'> & Record<'stopCount' | 'transferCount', number>;

/** One policy's replay, less its routes. */
export type Run = Pick<Backtest, 'policy' | 'cost' | 'fillRate' | 'misses'> & { periods: RunPeriod[] };

export interface BacktestInput {
  content: Case;
  options: Omit<BacktestOptions, 'policy' | 'onProgress' | 'stop'>;
  policies: Policy[];
  /** What earlier workers finished. */
  earlier: Run[];
  /** Ends a backtest that was given only iterations. */
  maxSeconds: number;
}

export interface BacktestProgress {
  fraction: number;
  runs: Run[];
}

export default async function backtestTask(
  { content, options, policies, earlier, maxSeconds }: BacktestInput,
  { stop, report }: TaskControl<BacktestProgress>,
): Promise<Run[]> {
  const deadline = Date.now() + maxSeconds * 1000;
  const runs = [...earlier];
  for (const policy of policies.slice(runs.length)) {
    const { cost, fillRate, misses, periods } = await backtest(content, {
      ...options,
      policy,
      stop,
      onProgress({ done, periods: all }) {
        if (Date.now() > deadline) requestStop(stop);
        report({ fraction: (runs.length + done / all) / policies.length, runs });
      },
    });
    if (periods.length < options.periods)
      throw new InputError(`It took over ${maxSeconds} seconds. Use fewer iterations.`);
    runs.push({ policy, cost, fillRate, misses, periods: periods.map(counted) });
  }
  return runs;
}

function counted({ routes, transfers, ...period }: BacktestPeriod): RunPeriod {
  return { ...period, stopCount: routes.flatMap((route) => route.stops).length, transferCount: transfers.length };
}
