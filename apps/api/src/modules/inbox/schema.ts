import { NotificationKind, type Notification } from '@tideover/db';
import { requireActor } from '../../platform/access.ts';
import { batchedBy } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { planById } from '../plans/find.ts';
import { PlanType } from '../plans/types.ts';
import { TeamType } from '../teams/types.ts';
import { markRead } from './notify.ts';

const NotificationKindType = builder.enumType('NotificationKind', {
  description: 'Why something is in the inbox. Later releases may add kinds.',
  values: Object.values(NotificationKind),
});

const NotificationType = builder.objectRef<Notification>('Notification').implement({
  description: 'Something that happened and concerns the caller.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    kind: t.expose('kind', { type: NotificationKindType, description: 'Why it is here.' }),
    actorName: t.exposeString('actorName', { description: 'Who caused it.' }),
    summary: t.exposeString('summary', { description: 'What they did, in words that follow the name.' }),
    plan: t.field({
      type: PlanType,
      description: 'The plan that it is about.',
      resolve: ({ planId }, _args, ctx) => planById.existing(ctx, planId),
    }),
    threadId: t.exposeID('threadId', { nullable: true, description: 'The conversation that it is about.' }),
    readAt: t.expose('readAt', { type: 'DateTime', nullable: true, description: 'When it was marked as read.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
  }),
});

const unreadIn = batchedBy(
  async (db, ids, ctx) => {
    const where = { teamId: { in: ids }, userId: requireActor(ctx).id, readAt: null };
    const groups = await db.notification.groupBy({ by: ['teamId'], where, _count: true });
    return groups.map(({ teamId, _count }) => ({ teamId, count: _count }));
  },
  (row) => row.teamId,
);

builder.objectFields(TeamType, (t) => ({
  inbox: t.connection(
    {
      type: NotificationType,
      description: 'The caller’s notifications in this team, newest first.',
      args: { unread: t.arg.boolean({ description: 'Only those not yet read.' }) },
      resolve(team, args, ctx) {
        const where = { teamId: team.id, userId: requireActor(ctx).id, readAt: args.unread ? null : undefined };
        return pageOf(args, ctx.db.notification, where, 'id', 'desc');
      },
    },
    { name: 'NotificationConnection' },
    { name: 'NotificationEdge' },
  ),
  unreadCount: t.int({
    description: 'How many of the caller’s notifications are unread.',
    resolve: async (team, _args, ctx) => (await unreadIn(ctx, team.id))?.count ?? 0,
  }),
}));

mutation('inboxMarkRead', {
  description: 'Marks the caller’s notifications as read.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    notificationIds: t.idList({ description: 'Left out: all of them.' }),
  }),
  returns: { count: ['Int', 'How many were unread.'] },
  run: async (ctx, input) => ({ count: await markRead(ctx, input) }),
});
