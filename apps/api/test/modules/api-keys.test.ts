import { describe, expect, it } from 'vitest';
import { Client, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { addMember, newNetwork, newScenario, newTeam } from '../support/team.ts';

const server = useServer({ workers: 0 });

async function newKey(owner: Client, teamId: string, role: string) {
  const { token, apiKey } = await owner.mutate('apiKeyCreate', { teamId, name: 'ERP', role }, 'token apiKey { id }');
  return { client: new Client(server.url, { authorization: `Bearer ${token}` }), token, apiKeyId: apiKey.id };
}

const codeOf = async (client: Client, name: string, input: object) =>
  (await client.attempt(name, input)).errors[0]?.code;
const statusOf = async (client: Client) => (await client.post('/graphql', { query: '{ teams { id } }' })).status;

describe('an API key', () => {
  it('acts in its own team, with its own role and name', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const { team: other } = await owner.mutate('teamCreate', { name: 'Other' }, 'team { id }');
    const { client, token } = await newKey(owner, teamId, 'PLANNER');
    await newNetwork(client, teamId);

    const { teams } = await client.query('{ teams { id apiKeys { id } auditLog(first: 1) { nodes { actorName } } } }');
    expect(teams).toEqual([{ id: teamId, apiKeys: null, auditLog: { nodes: [{ actorName: 'ERP (API key)' }] } }]);
    expect(await codeOf(client, 'teamUpdate', { teamId, name: 'Mine' })).toBe('FORBIDDEN');
    expect(await codeOf(client, 'networkCreate', { teamId: other.id, name: 'N', period: 'WEEK' })).toBe('NOT_FOUND');
    expect(JSON.stringify(await sql(server.databaseUrl, 'TABLE "ApiKey"'))).not.toContain(token);
  });

  it('is made only by an owner in person', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const { client } = await newKey(owner, teamId, 'OWNER');
    const input = { teamId, name: 'Spare', role: 'OWNER' };
    expect(await codeOf(await addMember(owner, teamId, 'PLANNER'), 'apiKeyCreate', input)).toBe('FORBIDDEN');
    expect(await codeOf(client, 'apiKeyCreate', input)).toBe('FORBIDDEN');
    expect(await codeOf(client, 'teamCreate', { name: 'Mine' })).toBe('FORBIDDEN');
    expect(await codeOf(owner, 'apiKeyCreate', { ...input, expiresAt: '2020-01-01T00:00:00Z' })).toBe('INVALID');
  });

  it('stops when it expires, and with its subscriptions when revoked', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const [lapsing, revoked] = [await newKey(owner, teamId, 'VIEWER'), await newKey(owner, teamId, 'VIEWER')];
    const stream = revoked.client.subscribe(`subscription { teamChanged(teamId: "${teamId}") { action } }`);
    await stream.next();
    expect(await statusOf(lapsing.client)).toBe(200);

    await sql(server.databaseUrl, `UPDATE "ApiKey" SET "expiresAt" = '2020-01-01' WHERE id = $1`, [lapsing.apiKeyId]);
    await owner.mutate('apiKeyRevoke', { apiKeyId: revoked.apiKeyId });
    expect(await stream.next()).toMatchObject({ done: true });
    expect([await statusOf(lapsing.client), await statusOf(revoked.client)]).toEqual([401, 401]);
  });
});

it('starts one solve for one idempotency key, however often and at once it is sent', async () => {
  const { owner, teamId } = await newTeam(server.url);
  const input = {
    scenarioId: await newScenario(owner, (await newNetwork(owner, teamId)).networkId),
    idempotencyKey: 'k',
  };
  expect(await codeOf(owner, 'solveStart', { ...input, seed: -1 })).toBe('INVALID');
  const replies = await Promise.all([1, 2, 3].map(() => owner.mutate('solveStart', input, 'solve { id }')));
  const { team } = await owner.query(`{ team(id: "${teamId}") { openSolves { id } } }`);
  expect(team.openSolves).toHaveLength(1);
  expect(replies.map(({ solve }) => solve)).toEqual(Array(3).fill(team.openSolves[0]));
  expect(await codeOf(owner, 'solveStart', { ...input, seed: 2 })).toBe('CONFLICT');
});
