import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { PlanConnection, PlanType } from '../plans/types.ts';
import { userById } from '../teams/find.ts';
import { TeamType, UserType } from '../teams/types.ts';
import { approvePlan } from './approve-plan.ts';
import { requestChanges } from './request-changes.ts';
import { overlappedBy } from './review-state.ts';
import { submitPlan, withdrawPlan } from './submit-plan.ts';

const VERSION_READ = 'The version you read. Any other is a CONFLICT.';

builder.objectFields(PlanType, (t) => ({
  submittedBy: t.field({
    type: UserType,
    nullable: true,
    description: 'Who last submitted it.',
    resolve: (plan, _args, ctx) => userById(ctx, plan.submittedById),
  }),
  submittedAt: t.expose('submittedAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When it was last submitted.',
  }),
  approvedBy: t.field({
    type: UserType,
    nullable: true,
    description: 'Who approved it.',
    resolve: (plan, _args, ctx) => userById(ctx, plan.approvedById),
  }),
  approvedAt: t.expose('approvedAt', { type: 'DateTime', nullable: true, description: 'When it was approved.' }),
  wouldSupersede: t.field({
    type: [PlanType],
    description: 'The plans in force for the same warehouse and product on any of its days.',
    resolve: (plan, _args, ctx) => overlappedBy(ctx, plan),
  }),
}));

builder.objectField(TeamType, 'plansInReview', (t) =>
  t.field({
    type: PlanConnection,
    description: 'The plans of all its networks that wait for an approver, oldest first.',
    args: t.arg.connectionArgs(),
    resolve: (team, args, { db }) =>
      pageOf(args, db.plan, { status: 'IN_REVIEW', network: { teamId: team.id, archivedAt: null } }, 'id'),
  }),
);

mutation('planSubmit', {
  description: 'Asks the team’s approvers to review a plan.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    version: t.int({ description: VERSION_READ }),
    comment: t.string({ description: 'A word to the approver. It starts a thread.' }),
  }),
  returns: { plan: [PlanType, 'The plan, in review.'] },
  run: async (ctx, input) => ({ plan: await submitPlan(ctx, input) }),
});

mutation('planWithdraw', {
  description: 'Takes a plan out of review.',
  input: (t) => ({ planId: t.id({ required: true, description: 'The plan.' }) }),
  returns: { plan: [PlanType, 'The plan, a draft again.'] },
  run: async (ctx, { planId }) => ({ plan: await withdrawPlan(ctx, planId) }),
});

mutation('planRequestChanges', {
  description: 'Sends a plan back to its planner.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    version: t.int({ description: VERSION_READ }),
    comment: t.string({ required: true, description: 'What should change. It starts a thread.' }),
  }),
  returns: { plan: [PlanType, 'The plan.'] },
  run: async (ctx, input) => ({ plan: await requestChanges(ctx, input) }),
});

mutation('planApprove', {
  description: 'Puts a plan in force, and supersedes those that it overlaps. It never changes afterwards.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    version: t.int({ required: true, description: VERSION_READ }),
  }),
  returns: { plan: [PlanType, 'The approved plan.'] },
  run: async (ctx, input) => ({ plan: await approvePlan(ctx, input) }),
});
