import type { ShareLink } from '@tideover/db';
import { batchedList } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { PlanContentType } from '../plans/content-type.ts';
import { PlanStatusType, PlanType } from '../plans/types.ts';
import { DistanceUnitType } from '../teams/types.ts';
import { createShareLink, findSharedPlan, live, revokeShareLink, type SharedPlan } from './share-plan.ts';

const ShareLinkType = builder.objectRef<ShareLink>('ShareLink').implement({
  description: 'A read-only link to one plan, for someone with no account.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id, which does not open it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
  }),
});

// No field here may lead on to the team, the network or another plan.
const SharedPlanType = builder.objectRef<SharedPlan>('SharedPlan').implement({
  description: 'All that a share link shows: one plan’s newest version.',
  interfaces: [PlanContentType],
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The plan’s name.' }),
    status: t.expose('status', { type: PlanStatusType, description: 'Where it stands in its review.' }),
    version: t.exposeInt('version', { description: 'The version shown.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When the link stops working.' }),
    locale: t.string({ description: 'How to write its numbers and dates.', resolve: ({ team }) => team.locale }),
    currency: t.string({ description: 'The currency of its costs.', resolve: ({ team }) => team.currency }),
    distanceUnit: t.field({
      type: DistanceUnitType,
      description: 'How to show its distances.',
      resolve: ({ team }) => team.distanceUnit,
    }),
  }),
});

const liveLinksOf = batchedList(
  (db, ids) => db.shareLink.findMany({ where: { planId: { in: ids }, ...live() }, orderBy: { id: 'asc' } }),
  (link) => link.planId,
);

builder.objectField(PlanType, 'shareLinks', (t) =>
  t.field({
    type: [ShareLinkType],
    description: 'The links to it that still open.',
    resolve: (plan, _args, ctx) => liveLinksOf(ctx, plan.id),
  }),
);

builder.queryField('sharedPlan', (t) =>
  t.field({
    type: SharedPlanType,
    nullable: true,
    description: 'The plan behind a share link, for whoever holds its token. Null once expired or revoked.',
    args: { token: t.arg.string({ required: true }) },
    resolve: (_root, { token }, ctx) => findSharedPlan(ctx, token),
  }),
);

mutation('shareLinkCreate', {
  description: 'Makes a read-only link to a plan.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    days: t.int({ description: 'How long it works: 14 by default, at most 365.' }),
  }),
  returns: {
    shareLink: [ShareLinkType, 'The new link.'],
    token: ['String', 'The secret for `sharedPlan`, or for the page `/shared?token=`. It is shown only here.'],
  },
  run: (ctx, input) => createShareLink(ctx, input),
});

mutation('shareLinkRevoke', {
  description: 'Stops a link from working.',
  input: (t) => ({ shareLinkId: t.id({ required: true, description: 'The link.' }) }),
  returns: { shareLink: [ShareLinkType, 'The revoked link.'] },
  run: async (ctx, { shareLinkId }) => ({ shareLink: await revokeShareLink(ctx, shareLinkId) }),
});
