import type { BrokenRule } from '@tideover/planner';
import { batchedBy, batchedList } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { queryById } from '../../platform/graphql/fields.ts';
import { followJob, JobType } from '../../platform/jobs/job-type.ts';
import { fromJson } from '../../platform/stored.ts';
import { planById } from '../plans/find.ts';
import { BrokenRuleType } from '../plans/route-types.ts';
import { PlanType } from '../plans/types.ts';
import { scenarioById } from '../scenarios/find.ts';
import { ScenarioType } from '../scenarios/types.ts';
import { TeamType } from '../teams/types.ts';
import { lastSolveFrom, SOLVE_ROW, solves, type SolveRow } from './find.ts';
import type { CostCurve } from './solve-task.ts';

const CostPointType = builder.objectRef<CostCurve[number]>('CostPoint').implement({
  description: 'The best cost at one moment of a search.',
  fields: (t) => ({
    seconds: t.float({ description: 'Time searched so far.', resolve: ([seconds]) => seconds }),
    cost: t.float({ description: 'The search’s own estimate for its best plan.', resolve: ([, cost]) => cost }),
  }),
});

export const SolveType = builder.objectRef<SolveRow>('Solve').implement({
  description: 'A search for a plan. Its whole input is frozen when it starts.',
  interfaces: [JobType],
  fields: (t) => ({
    timeLimitSeconds: t.exposeFloat('timeLimitSeconds', { nullable: true, description: 'How long it may search.' }),
    iterations: t.exposeInt('iterations', { nullable: true, description: 'How many steps it may take.' }),
    baseVersion: t.exposeInt('baseVersion', {
      nullable: true,
      description: 'After `planSolve`: the version it started from.',
    }),
    seed: t.exposeInt('seed', { description: 'The seed of its random choices.' }),
    threads: t.exposeInt('threads', { description: 'How many threads search.' }),
    engineVersion: t.exposeString('engineVersion', { description: 'The release that started it.' }),
    bestCost: t.exposeFloat('bestCost', {
      nullable: true,
      description: 'While it runs, the search’s estimate for its best plan. At the end, that plan’s expected cost.',
    }),
    costCurve: t.field({
      type: [CostPointType],
      description: 'How the best cost fell.',
      resolve: (solve) => fromJson<CostCurve>(solve.costCurve),
    }),
    reasons: t.field({
      type: [BrokenRuleType],
      description: 'Why there is no valid plan, if so.',
      resolve: (solve) => fromJson<BrokenRule[]>(solve.reasons),
    }),
    scenario: t.field({
      type: ScenarioType,
      description: 'What it solves.',
      resolve: (solve, _args, ctx) => scenarioById.existing(ctx, solve.scenarioId),
    }),
    plan: t.field({
      type: PlanType,
      nullable: true,
      description: 'Its result, once it has succeeded.',
      resolve: (solve, _args, ctx) => planById(ctx, solve.planId),
    }),
  }),
});

const latestSolveOf = batchedBy<SolveRow>(
  (db, ids) =>
    db.solve.findMany({
      where: { scenarioId: { in: ids } },
      orderBy: { id: 'desc' },
      distinct: 'scenarioId',
      ...SOLVE_ROW,
    }),
  (solve) => solve.scenarioId,
);

builder.objectField(ScenarioType, 'latestSolve', (t) =>
  t.field({
    type: SolveType,
    nullable: true,
    description: 'Its newest solve.',
    resolve: (scenario, _args, ctx) => latestSolveOf(ctx, scenario.id),
  }),
);

builder.objectField(PlanType, 'latestSolve', (t) =>
  t.field({
    type: SolveType,
    nullable: true,
    description: 'The newest solve that `planSolve` started from it.',
    resolve: (plan, _args, ctx) => lastSolveFrom(ctx, plan.id),
  }),
);

const openSolvesOf = batchedList<SolveRow>(
  (db, ids) =>
    db.solve.findMany({
      where: { job: { teamId: { in: ids }, status: { in: ['QUEUED', 'RUNNING'] } } },
      orderBy: { id: 'asc' },
      ...SOLVE_ROW,
    }),
  (solve) => solve.job.teamId,
);

builder.objectField(TeamType, 'openSolves', (t) =>
  t.field({
    type: [SolveType],
    description: 'Its queued and running solves, oldest first.',
    resolve: (team, _args, ctx) => openSolvesOf(ctx, team.id),
  }),
);

queryById('solve', SolveType, solves);
followJob('solve', SolveType, solves);
