import { mutation } from '../../platform/graphql/mutation.ts';
import { changeRole, removeMember } from './change-member.ts';
import { acceptInvitation, createInvitation, revokeInvitation } from './invite.ts';
import { createTeam, updateTeam } from './save-team.ts';
import { DistanceUnitType, InvitationType, MemberType, RoleType, TeamType } from './types.ts';

mutation('teamCreate', {
  description: 'Starts a team, with the caller as its owner.',
  input: (t) => ({ name: t.string({ required: true, description: 'Its name.' }) }),
  returns: { team: [TeamType, 'The new team.'] },
  run: async (ctx, input) => ({ team: await createTeam(ctx, input) }),
});

mutation('teamUpdate', {
  description: 'Changes a team’s settings. Fields left out stay as they are.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    name: t.string({ description: 'Its name.' }),
    locale: t.string({ description: 'A language tag, such as de-DE.' }),
    currency: t.string({ description: 'An ISO 4217 code, such as EUR.' }),
    distanceUnit: t.field({ type: DistanceUnitType, description: 'How pages show distances.' }),
    allowSelfApproval: t.boolean({ description: 'Lets people approve their own plans, for a team of one.' }),
  }),
  returns: { team: [TeamType, 'The changed team.'] },
  run: async (ctx, input) => ({ team: await updateTeam(ctx, input) }),
});

mutation('invitationCreate', {
  description: 'Invites someone for seven days. It replaces any open invitation to that address.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    email: t.string({ required: true, description: 'The address that they sign in with.' }),
    role: t.field({ type: RoleType, required: true, description: 'The role they get.' }),
  }),
  returns: {
    invitation: [InvitationType, 'The new invitation.'],
    token: ['String', 'The secret for `invitationAccept`, or for the page `/join?token=`. It is shown only here.'],
  },
  run: (ctx, input) => createInvitation(ctx, input),
});

mutation('invitationAccept', {
  description: 'Joins the team that invited the caller.',
  input: (t) => ({ token: t.string({ required: true, description: 'The invitation’s secret.' }) }),
  returns: { team: [TeamType, 'The team joined.'] },
  run: async (ctx, { token }) => ({ team: await acceptInvitation(ctx, token) }),
});

mutation('invitationRevoke', {
  description: 'Withdraws an invitation.',
  input: (t) => ({ invitationId: t.id({ required: true, description: 'The invitation.' }) }),
  returns: { invitation: [InvitationType, 'The withdrawn invitation.'] },
  run: async (ctx, { invitationId }) => ({ invitation: await revokeInvitation(ctx, invitationId) }),
});

mutation('memberUpdate', {
  description: 'Changes a member’s role. A team keeps at least one owner.',
  input: (t) => ({
    memberId: t.id({ required: true, description: 'The member.' }),
    role: t.field({ type: RoleType, required: true, description: 'The new role.' }),
  }),
  returns: { member: [MemberType, 'The changed member.'] },
  run: async (ctx, input) => ({ member: await changeRole(ctx, input) }),
});

mutation('memberRemove', {
  description: 'Removes a member, and ends their subscriptions. Anyone but the last owner may remove themselves.',
  input: (t) => ({ memberId: t.id({ required: true, description: 'The member.' }) }),
  returns: { removedMemberId: ['ID', 'The id that the member had.'] },
  run: async (ctx, { memberId }) => ({ removedMemberId: await removeMember(ctx, memberId) }),
});
