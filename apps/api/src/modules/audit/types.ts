import type { AuditEntry } from '@tideover/db';
import type { TeamEvent } from '../../platform/events.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { watch } from '../../platform/graphql/watch.ts';
import { teams } from '../teams/find.ts';
import { TeamType } from '../teams/types.ts';

const AuditEntryType = builder.objectRef<AuditEntry>('AuditEntry').implement({
  description: 'Who did what. Entries cannot be changed or removed.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    actorName: t.exposeString('actorName', { description: 'Who did it, by the name they had then.' }),
    action: t.exposeString('action', { description: 'What was done, such as `plan.approved`.' }),
    summary: t.exposeString('summary', { description: 'What was done, in words that follow the name.' }),
    subjectType: t.exposeString('subjectType', { description: 'The kind of thing it was done to, such as `plan`.' }),
    subjectId: t.exposeID('subjectId', { description: 'The id of that thing.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
});

builder.objectField(TeamType, 'auditLog', (t) =>
  t.connection(
    {
      type: AuditEntryType,
      description: 'What was done in the team, newest first.',
      args: { subjectId: t.arg.id({ description: 'Only what was done to this.' }) },
      resolve: (team, args, { db }) =>
        pageOf(args, db.auditEntry, { teamId: team.id, subjectId: args.subjectId ?? undefined }, 'id', 'desc'),
    },
    { name: 'AuditEntryConnection' },
    { name: 'AuditEntryEdge' },
  ),
);

const TeamChangeType = builder.objectRef<TeamEvent>('TeamChange').implement({
  description: 'A sign that something in a team changed and should be read again.',
  fields: (t) => ({
    action: t.exposeString('action', {
      description: 'The latest change. `team.synced` comes first, and whenever changes may have been missed.',
    }),
    subjectType: t.exposeString('subjectType', { description: 'The kind of thing that changed.' }),
    subjectId: t.exposeID('subjectId', { description: 'Its id.' }),
  }),
});

builder.subscriptionField('teamChanged', (t) =>
  t.field({
    type: TeamChangeType,
    description: 'Fires after changes in a team, other than a running job’s progress. Quick changes are merged.',
    args: { teamId: t.arg.id({ required: true }) },
    async subscribe(_root, args, ctx) {
      const { id: teamId } = await teams.require(ctx, args.teamId, 'read');
      const synced = { teamId, action: 'team.synced', subjectType: 'team', subjectId: teamId };
      return watch(ctx, {
        teamId,
        concerns: ({ action }) => !action.endsWith('.progressed'),
        load: async (event) => event ?? synced,
      });
    },
    resolve: (change) => change,
  }),
);
