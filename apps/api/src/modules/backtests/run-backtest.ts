import { addPeriods, periodIndex, type Span } from '@tideover/forecast';
import { POLICIES, type Policy } from '@tideover/planner';
import type { Context } from '../../platform/context.ts';
import { cancelJob, createJob, PRIORITY } from '../../platform/jobs/job-rows.ts';
import { record } from '../../platform/record.ts';
import { invalid, limitExceeded } from '../../platform/refusal.ts';
import { toDateColumn } from '../../platform/stored.ts';
import { scenarioById, scenarios } from '../scenarios/find.ts';
import { freezeCase, lockTerritory } from '../scenarios/freeze-case.ts';
import { MAX_SOLVE_SECONDS, readLimits } from '../solves/start-solve.ts';
import { backtestById, backtests, type BacktestRow } from './find.ts';

const DEFAULT_SECONDS_A_PERIOD = 0.25;
const DEFAULT_PERIODS = 52;

export interface BacktestRequest {
  scenarioId: string;
  from?: string | null;
  periods?: number | null;
  policies?: Policy[] | null;
  timeLimitSeconds?: number | null;
  iterations?: number | null;
}

export function startBacktest(ctx: Context, input: BacktestRequest): Promise<BacktestRow> {
  return ctx.transaction(async (tx) => {
    const scenario = await scenarios.require(tx, input.scenarioId, 'edit');
    const timeLimitSeconds = input.timeLimitSeconds ?? (input.iterations == null ? DEFAULT_SECONDS_A_PERIOD : null);
    const limits = readLimits({ ...input, timeLimitSeconds });
    const policies = [...new Set(input.policies ?? POLICIES)];
    if (policies.length === 0) throw invalid('Name at least one policy.', 'policies');
    const territory = await lockTerritory(tx, scenario);
    const { from, periods } = replayedPart(territory.span, input);
    if (periods * policies.length * (timeLimitSeconds ?? 0) > MAX_SOLVE_SECONDS) {
      throw limitExceeded(`A backtest may search for ${MAX_SOLVE_SECONDS} seconds in all.`, 'timeLimitSeconds');
    }

    const { id: caseId } = await freezeCase(tx, scenario, territory);
    const { id } = await createJob(tx, {
      teamId: territory.network.teamId,
      kind: 'backtest',
      priority: PRIORITY.batch,
    });
    const { id: scenarioId, networkId } = scenario;
    const started = await tx.db.backtest.create({
      data: { id, networkId, scenarioId, caseId, from: toDateColumn(from), periods, policies, ...limits },
      include: { job: true },
    });
    await recordBacktestChange(tx, started, 'started');
    return started;
  });
}

/** By default the later half of the history, or its last 52 periods. */
function replayedPart(span: Span, input: BacktestRequest): { from: string; periods: number } {
  const { startsOn, period, length } = span;
  if (length < 2) throw invalid(`A backtest needs at least two ${period}s of history.`);
  const first = input.from
    ? periodIndex(startsOn, period, input.from)
    : length - Math.min(length - 1, input.periods ?? Math.min(DEFAULT_PERIODS, length >> 1));
  const dateOf = (index: number): string => addPeriods(startsOn, period, index);
  if (input.from && (first < 1 || first >= length)) {
    throw invalid(`Start within the history: from ${dateOf(1)} to ${dateOf(length - 1)}.`, 'from');
  }
  const periods = input.periods ?? length - first;
  if (periods < 1) throw invalid('Must be at least 1.', 'periods');
  if (first + periods > length) throw invalid(`The history has ${length - first} ${period}s to replay.`, 'periods');
  return { from: dateOf(first), periods };
}

export function cancelBacktest(ctx: Context, backtestId: string): Promise<BacktestRow> {
  return ctx.transaction(async (tx) => {
    const running = await backtests.require(tx, backtestId, 'edit');
    await cancelJob(tx, running.id);
    await recordBacktestChange(tx, running, 'cancelled');
    return backtestById.existing(tx, running.id);
  });
}

async function recordBacktestChange(tx: Context, { id, job, scenarioId }: BacktestRow, verb: string): Promise<void> {
  const summary = `${verb} a backtest of “${(await scenarioById.existing(tx, scenarioId)).name}”`;
  await record(tx, { teamId: job.teamId, action: `backtest.${verb}`, subjectType: 'backtest', subjectId: id, summary });
}
