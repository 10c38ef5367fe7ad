import type { Plan } from '@tideover/db';
import { batchedBy } from '../../platform/batched.ts';
import type { Context } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { queryById } from '../../platform/graphql/fields.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { networkById } from '../networks/find.ts';
import { NetworkType } from '../networks/types.ts';
import { scenarioById } from '../scenarios/find.ts';
import { caseHeadById } from '../scenarios/freeze-case.ts';
import { ScenarioType } from '../scenarios/types.ts';
import { PlanContentType } from './content-type.ts';
import { plans, STUDY_DRAFTS } from './find.ts';

export const PlanStatusType = builder.enumType('PlanStatus', {
  description: 'Where a plan stands in its review.',
  values: {
    DRAFT: { description: 'Not submitted.' },
    IN_REVIEW: { description: 'Waiting for an approver.' },
    CHANGES_REQUESTED: { description: 'Sent back to its planner.' },
    APPROVED: { description: 'In force. It never changes.' },
    SUPERSEDED: { description: 'Was in force, until a plan that overlaps it was approved.' },
  },
});

async function isOutOfDate(ctx: Context, plan: Plan): Promise<boolean> {
  const [frozen, network, scenario] = await Promise.all([
    caseHeadById.existing(ctx, plan.caseId),
    networkById.existing(ctx, plan.networkId),
    scenarioById.existing(ctx, plan.scenarioId),
  ]);
  return frozen.networkRevision !== network.revision || frozen.scenarioRevision !== scenario.inputRevision;
}

export const PlanType = builder.objectRef<Plan>('Plan').implement({
  description: 'Who gets how much, when, by which route. Its content is that of its newest version.',
  interfaces: [PlanContentType],
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    status: t.expose('status', { type: PlanStatusType, description: 'Where it stands in its review.' }),
    version: t.exposeInt('version', { description: 'The number of its newest version.' }),
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    endsOn: t.expose('endsOn', { type: 'Date', description: 'Its last day.' }),
    outOfDate: t.boolean({
      description: 'Whether its network or scenario has changed since it was made.',
      resolve: (plan, _args, ctx) => isOutOfDate(ctx, plan),
    }),
    scenario: t.field({
      type: ScenarioType,
      description: 'The scenario that it was made for.',
      resolve: (plan, _args, ctx) => scenarioById.existing(ctx, plan.scenarioId),
    }),
    network: t.field({
      type: NetworkType,
      description: 'Its network.',
      resolve: (plan, _args, ctx) => networkById.existing(ctx, plan.networkId),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it last changed.' }),
  }),
});

export const PlanConnection = builder.connectionObject(
  { type: PlanType, name: 'PlanConnection' },
  { name: 'PlanEdge' },
);

builder.objectField(NetworkType, 'plans', (t) =>
  t.field({
    type: PlanConnection,
    description: 'Its plans, newest first. A study’s drafts are left to the study.',
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: [PlanStatusType], description: 'Only plans with one of these.' }),
      scenarioId: t.arg.id({ description: 'Only this scenario’s.' }),
    },
    resolve: ({ id }, { status, scenarioId, ...args }, { db }) =>
      pageOf(
        args,
        db.plan,
        {
          networkId: id,
          scenarioId: scenarioId ?? undefined,
          status: status ? { in: status } : undefined,
          NOT: scenarioId ? undefined : STUDY_DRAFTS,
        },
        'id',
        'desc',
      ),
  }),
);

const latestPlanOf = batchedBy(
  (db, ids) =>
    db.plan.findMany({ where: { scenarioId: { in: ids } }, orderBy: { id: 'desc' }, distinct: 'scenarioId' }),
  (plan) => plan.scenarioId,
);

builder.objectField(ScenarioType, 'latestPlan', (t) =>
  t.field({
    type: PlanType,
    nullable: true,
    description: 'Its newest plan. `Network.plans` lists them all.',
    resolve: (scenario, _args, ctx) => latestPlanOf(ctx, scenario.id),
  }),
);

queryById('plan', PlanType, plans);
