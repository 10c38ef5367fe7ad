import { DistanceUnit, Role, type Invitation, type Membership, type Team, type User } from '@tideover/db';
import { grants, PERMISSIONS, roleIn, teamsOf } from '../../platform/access.ts';
import { batchedList } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { queryById } from '../../platform/graphql/fields.ts';
import { membersOfTeam, teamById, teams, userById } from './find.ts';
import { findPendingInvitation, pending } from './invite.ts';

export const RoleType = builder.enumType('Role', {
  description: 'What a member may do.',
  values: {
    [Role.OWNER]: { description: 'Does everything, and manages the team.' },
    [Role.PLANNER]: { description: 'Reads, comments, edits, solves and submits.' },
    [Role.APPROVER]: { description: 'Reads, comments and approves.' },
    [Role.VIEWER]: { description: 'Reads.' },
  },
});

const PermissionType = builder.enumType('Permission', {
  description: 'A kind of action that a role allows.',
  values: Object.fromEntries(PERMISSIONS.map((value) => [value.toUpperCase(), { value }])),
});

export const DistanceUnitType = builder.enumType('DistanceUnit', {
  description: 'How pages show distances. The API always counts in km.',
  values: Object.values(DistanceUnit),
});

export const UserType = builder.objectRef<User>('User').implement({
  description: 'Someone with an account.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'The name that others see.' }),
    email: t.exposeString('email', { description: 'The address they sign in with.' }),
  }),
});

export const MemberType = builder.objectRef<Membership>('Member').implement({
  description: 'A user’s place in a team.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    role: t.expose('role', { type: RoleType, description: 'What they may do.' }),
    user: t.field({
      type: UserType,
      description: 'Who they are.',
      resolve: (member, _args, ctx) => userById.existing(ctx, member.userId),
    }),
    joinedAt: t.expose('createdAt', { type: 'DateTime', description: 'When they joined.' }),
  }),
});

export const InvitationType = builder.objectRef<Invitation>('Invitation').implement({
  description: 'An offer to join a team.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    email: t.exposeString('email', { description: 'Only the account with this address can accept it.' }),
    role: t.expose('role', { type: RoleType, description: 'The role on offer.' }),
    teamName: t.string({
      description: 'The name of the team.',
      resolve: async (invitation, _args, ctx) => (await teamById.existing(ctx, invitation.teamId)).name,
    }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it lapses.' }),
  }),
});

const pendingInvitationsOf = batchedList(
  (db, ids) => db.invitation.findMany({ where: { teamId: { in: ids }, ...pending() }, orderBy: { id: 'asc' } }),
  (invitation) => invitation.teamId,
);

export const TeamType = builder.objectRef<Team>('Team').implement({
  description: 'People who plan together. Everything else belongs to one team.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    isDemo: t.exposeBoolean('isDemo', { description: 'Whether it is the generated demo team.' }),
    locale: t.exposeString('locale', { description: 'The language tag by which pages write numbers and dates.' }),
    currency: t.exposeString('currency', { description: 'The ISO 4217 code that costs are shown in.' }),
    distanceUnit: t.expose('distanceUnit', { type: DistanceUnitType, description: 'How pages show distances.' }),
    allowSelfApproval: t.exposeBoolean('allowSelfApproval', {
      description: 'Whether a plan may be approved by whoever submitted it.',
    }),
    viewerRole: t.field({
      type: RoleType,
      nullable: true,
      description: 'The caller’s role.',
      resolve: (team, _args, ctx) => roleIn(ctx, team.id),
    }),
    viewerPermissions: t.field({
      type: [PermissionType],
      description: 'What the caller may do here.',
      async resolve(team, _args, ctx) {
        const role = await roleIn(ctx, team.id);
        return PERMISSIONS.filter((permission) => grants(role, permission));
      },
    }),
    members: t.field({
      type: [MemberType],
      description: 'Its members, earliest first.',
      resolve: (team, _args, ctx) => membersOfTeam(ctx, team.id),
    }),
    invitations: t.field({
      type: [InvitationType],
      nullable: true,
      description: 'Invitations not yet accepted. Only owners see them.',
      resolve: async (team, _args, ctx) =>
        grants(await roleIn(ctx, team.id), 'manage') ? pendingInvitationsOf(ctx, team.id) : null,
    }),
  }),
});

builder.queryFields((t) => ({
  viewer: t.field({
    type: UserType,
    nullable: true,
    description: 'The signed-in user.',
    resolve: (_root, _args, ctx) => userById(ctx, ctx.actor?.id),
  }),
  teams: t.field({
    type: [TeamType],
    description: 'The caller’s teams.',
    resolve: (_root, _args, { db, actor }) =>
      actor ? db.team.findMany({ where: teamsOf(actor), orderBy: { id: 'asc' } }) : [],
  }),
  invitation: t.field({
    type: InvitationType,
    nullable: true,
    description: 'An open invitation, for whoever holds its token.',
    args: { token: t.arg.string({ required: true }) },
    resolve: (_root, { token }, ctx) => findPendingInvitation(ctx, token),
  }),
}));

queryById('team', TeamType, teams);
