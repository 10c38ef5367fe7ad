import type { Policy } from '@tideover/planner';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields, queryById } from '../../platform/graphql/fields.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { page } from '../../platform/graphql/page.ts';
import { idempotencyKeyField, startOnce } from '../../platform/idempotency.ts';
import { followJob, JobType } from '../../platform/jobs/job-type.ts';
import { fromJson } from '../../platform/stored.ts';
import { NetworkType } from '../networks/types.ts';
import { CostType } from '../plans/outlook-types.ts';
import { scenarioById } from '../scenarios/find.ts';
import { PolicyType } from '../scenarios/settings-types.ts';
import { ScenarioType } from '../scenarios/types.ts';
import { limitFields } from '../solves/mutations.ts';
import type { Run, RunPeriod } from './backtest-task.ts';
import { backtests, type BacktestRow } from './find.ts';
import { cancelBacktest, startBacktest } from './run-backtest.ts';

const AMOUNTS = {
  demand: 'What was asked for.',
  lost: 'What of it was lost.',
  closingStock: 'Stock left at all customers.',
};
const COUNTS = { stopCount: 'Deliveries made.', transferCount: 'Transfers made.' };

const RunPeriodType = builder.objectRef<RunPeriod>('BacktestPeriod').implement({
  description: 'What a policy would have done in one past period.',
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    cost: t.expose('cost', { type: CostType, description: 'What the period would have cost.' }),
    ...mapFields(AMOUNTS, (key, description) => t.exposeFloat(key, { description })),
    ...mapFields(COUNTS, (key, description) => t.exposeInt(key, { description })),
  }),
});

const RunType = builder.objectRef<Run>('BacktestRun').implement({
  description: 'One policy, replayed.',
  fields: (t) => ({
    policy: t.expose('policy', { type: PolicyType, description: 'The policy.' }),
    cost: t.expose('cost', { type: CostType, description: 'What it would have cost in all.' }),
    fillRate: t.exposeFloat('fillRate', { description: 'The share of demand that it would have served.' }),
    runOuts: t.int({ description: 'How often a site lost a sale.', resolve: ({ misses }) => misses.runOuts }),
    minStockMisses: t.int({
      description: 'How often a site closed a period under its minimum stock.',
      resolve: ({ misses }) => misses.minStock,
    }),
    periods: t.expose('periods', { type: [RunPeriodType], description: 'Period by period.' }),
  }),
});

const BacktestType = builder.objectRef<BacktestRow>('Backtest').implement({
  description: 'Policies replayed on past demand, each planning anew every period from earlier history only.',
  interfaces: [JobType],
  fields: (t) => ({
    from: t.expose('from', { type: 'Date', description: 'The first replayed period.' }),
    periods: t.exposeInt('periods', { description: 'How many are replayed.' }),
    policies: t.field({
      type: [PolicyType],
      description: 'The policies, in the order they are replayed.',
      resolve: ({ policies }) => policies as Policy[],
    }),
    runs: t.field({
      type: [RunType],
      description: 'The policies finished so far.',
      resolve: ({ runs }) => fromJson<Run[]>(runs),
    }),
    scenario: t.field({
      type: ScenarioType,
      description: 'Whose fleet, prices and sites it uses.',
      resolve: ({ scenarioId }, _args, ctx) => scenarioById.existing(ctx, scenarioId),
    }),
  }),
});

builder.objectField(NetworkType, 'backtests', (t) =>
  t.connection(
    {
      type: BacktestType,
      description: 'Its backtests, newest first.',
      resolve: ({ id: networkId }, args, { db }) =>
        page<'id', BacktestRow>(args, {
          by: 'id',
          order: 'desc',
          rows: (window) =>
            db.backtest.findMany({ ...window, where: { ...window.where, networkId }, include: { job: true } }),
          count: () => db.backtest.count({ where: { networkId } }),
        }),
    },
    { name: 'BacktestConnection' },
    { name: 'BacktestEdge' },
  ),
);

queryById('backtest', BacktestType, backtests);
followJob('backtest', BacktestType, backtests);

mutation('backtestStart', {
  description: 'Queues a backtest. Every policy begins with the stock that the sites hold today.',
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'Whose fleet, prices and sites to use.' }),
    from: t.field({ type: 'Date', description: 'The first period. Left out: the latest periods are replayed.' }),
    periods: t.int({ description: 'Left out: all from `from`, or else half the history, up to 52.' }),
    policies: t.field({ type: [PolicyType], description: 'Left out: all.' }),
    ...limitFields(t),
    timeLimitSeconds: t.float({ description: 'How long to search in each period: 0.25 by default.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
  returns: { backtest: [BacktestType, 'The queued backtest.'] },
  run: async (ctx, input) => ({
    backtest: await startOnce(ctx, 'backtestStart', input, backtests, (tx) => startBacktest(tx, input)),
  }),
});

mutation('backtestCancel', {
  description: 'Ends a backtest. The policies already replayed are kept.',
  input: (t) => ({ backtestId: t.id({ required: true, description: 'The backtest.' }) }),
  returns: { backtest: [BacktestType, 'The cancelled backtest.'] },
  run: async (ctx, { backtestId }) => ({ backtest: await cancelBacktest(ctx, backtestId) }),
});
