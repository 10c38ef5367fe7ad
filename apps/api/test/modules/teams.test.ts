import { describe, expect, it } from 'vitest';
import { Client, signUp, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { addMember, newTeam } from '../support/team.ts';

const server = useServer();

async function memberIds(client, id) {
  const { team } = await client.query('query ($id: ID!) { team(id: $id) { members { id role } } }', { id });
  return team.members.map((member) => member.id);
}

describe('invitations', () => {
  it('lets in only the invited address, once, with the role on offer', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const [guest, other] = [await signUp(server.url), await signUp(server.url)];
    const email = guest.email.toUpperCase();
    const { token } = await owner.mutate('invitationCreate', { teamId, email, role: 'APPROVER' }, 'token');

    expect((await other.attempt('invitationAccept', { token })).errors).toMatchObject([{ code: 'FORBIDDEN' }]);
    const { team } = await guest.mutate('invitationAccept', { token }, 'team { viewerRole viewerPermissions }');
    expect(team).toEqual({ viewerRole: 'APPROVER', viewerPermissions: ['READ', 'COMMENT', 'APPROVE'] });
    expect((await guest.attempt('invitationAccept', { token })).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
  });

  it('cannot be used once withdrawn', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const input = { teamId, email: 'guest@example.test', role: 'VIEWER' };
    const { token, invitation } = await owner.mutate('invitationCreate', input, 'token invitation { id }');
    const look = () =>
      new Client(server.url).query('query ($token: String!) { invitation(token: $token) { teamName } }', { token });

    expect(await look()).toEqual({ invitation: { teamName: 'Spares' } });
    await owner.mutate('invitationRevoke', { invitationId: invitation.id });
    expect(await look()).toEqual({ invitation: null });
  });
});

describe('members', () => {
  it('keeps one owner when two step down at once', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const second = await addMember(owner, teamId, 'OWNER');
    const ids = await memberIds(owner, teamId);

    const replies = await Promise.all(
      [owner, second].map((client, i) => client.attempt('memberRemove', { memberId: ids[i] })),
    );
    expect(replies.flatMap((reply) => reply.errors)).toMatchObject([{ code: 'CONFLICT' }]);
  });

  it('ends a removed member’s subscriptions', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const viewer = await addMember(owner, teamId, 'VIEWER');
    const changes = viewer.subscribe('subscription ($teamId: ID!) { teamChanged(teamId: $teamId) { action } }', {
      teamId,
    });
    expect((await changes.next()).value.data.teamChanged.action).toBe('team.synced');
    await owner.mutate('teamUpdate', { teamId, currency: 'EUR' });
    expect((await changes.next()).value.data.teamChanged.action).toBe('team.updated');

    await owner.mutate('memberRemove', { memberId: (await memberIds(owner, teamId))[1] });
    expect((await changes.next()).done).toBe(true);
  });
});

describe('the audit log', () => {
  it('lists who did what, newest first, page by page', async () => {
    const { owner, teamId } = await newTeam(server.url);
    await addMember(owner, teamId, 'PLANNER');
    const text = `query ($teamId: ID!, $after: String) { team(id: $teamId) { auditLog(first: 2, after: $after) {
      totalCount nodes { actorName action } pageInfo { endCursor hasNextPage } } } }`;

    const first = (await owner.query(text, { teamId })).team.auditLog;
    expect(first).toMatchObject({ totalCount: 3, pageInfo: { hasNextPage: true } });
    expect(first.nodes[0]).toEqual({ actorName: 'Planner', action: 'member.joined' });
    const rest = (await owner.query(text, { teamId, after: first.pageInfo.endCursor })).team.auditLog;
    expect(rest).toMatchObject({ nodes: [{ action: 'team.created' }], pageInfo: { hasNextPage: false } });
  });

  it.for(['DELETE FROM "AuditEntry"', `UPDATE "AuditEntry" SET summary = ''`])('refuses %s', async (statement) => {
    await expect(sql(server.databaseUrl, statement)).rejects.toThrow('cannot be changed or removed');
  });
});

it.for([
  [{ name: '  ' }, 'name'],
  [{ name: 'a\0b' }, 'name'],
  [{ locale: 'not a locale' }, 'locale'],
  [{ currency: 'euros' }, 'currency'],
])('refuses the team setting %j by its field', async ([changes, field]) => {
  const { owner, teamId } = await newTeam(server.url);
  expect((await owner.attempt('teamUpdate', { teamId, ...changes })).errors).toMatchObject([
    { code: 'INVALID', field },
  ]);
});
