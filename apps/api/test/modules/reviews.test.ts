import { beforeAll, describe, expect, it } from 'vitest';
import { Client, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { addMember, newNetwork, newPlan, newScenario, newTeam } from '../support/team.ts';

const server = useServer();
let owner, teamId, planner, approver;
beforeAll(async () => {
  ({ owner, teamId } = await newTeam(server.url));
  [planner, approver] = [await addMember(owner, teamId, 'PLANNER'), await addMember(owner, teamId, 'APPROVER')];
});

const freshScenario = async () => newScenario(planner, (await newNetwork(planner, teamId)).networkId);
const read = async (id, fields) => (await owner.query(`{ plan(id: "${id}") { ${fields} } }`)).plan;
const codes = ({ errors }) => errors.map((error) => error.code);

async function submitted(scenarioId, by = planner) {
  const planId = await newPlan(by, scenarioId);
  await by.mutate('planSubmit', { planId });
  return planId;
}

async function takeInbox(client) {
  const { team } = await client.query(`{ team(id: "${teamId}") { inbox(unread: true) { nodes { kind actorName } } } }`);
  await client.mutate('inboxMarkRead', { teamId });
  return team.inbox.nodes.map(({ kind, actorName }) => `${kind} by ${actorName}`);
}

describe('a review', () => {
  it('goes back and forth, and tells each side', async () => {
    const planId = await submitted(await freshScenario());
    expect(await takeInbox(approver)).toEqual(['REVIEW_REQUESTED by Planner']);
    await approver.mutate('planRequestChanges', { planId, comment: 'Too many stops.' });
    expect(await takeInbox(planner)).toEqual(['CHANGES_REQUESTED by Approver']);
    expect(codes(await approver.attempt('planApprove', { planId, version: 1 }))).toEqual(['CONFLICT']);

    await planner.mutate('planSubmit', { planId });
    expect(codes(await approver.attempt('planApprove', { planId, version: 2 }))).toEqual(['CONFLICT']);
    await approver.mutate('planApprove', { planId, version: 1 });
    expect(await read(planId, 'status approvedBy { name }')).toEqual({
      status: 'APPROVED',
      approvedBy: { name: 'Approver' },
    });
    expect(await takeInbox(planner)).toEqual(['APPROVED by Approver']);
    expect(codes(await planner.attempt('planWithdraw', { planId }))).toEqual(['CONFLICT']);
  });

  it('needs a second person, unless the owner lifts that rule', async () => {
    const planId = await submitted(await freshScenario(), owner);
    expect(codes(await owner.attempt('planApprove', { planId, version: 1 }))).toEqual(['FORBIDDEN']);
    await owner.mutate('teamUpdate', { teamId, allowSelfApproval: true });
    await owner.mutate('planApprove', { planId, version: 1 });
    await owner.mutate('teamUpdate', { teamId, allowSelfApproval: false });
  });

  it('leaves one plan in force after two approvals at once, and spares a later one', async () => {
    const scenarioId = await freshScenario();
    const ids = [await submitted(scenarioId), await submitted(scenarioId)];
    await planner.mutate('scenarioUpdate', { scenarioId, startsOn: '2026-06-08' });
    const later = await submitted(scenarioId);
    await approver.mutate('planApprove', { planId: later, version: 1 });

    await Promise.all([owner, approver].map((by, i) => by.mutate('planApprove', { planId: ids[i], version: 1 })));
    const statuses = await Promise.all(ids.map(async (id) => (await read(id, 'status')).status));
    expect(statuses.sort()).toEqual(['APPROVED', 'SUPERSEDED']);
    expect(await read(later, 'status')).toEqual({ status: 'APPROVED' });
  });
});

describe('comments', () => {
  let planId;
  beforeAll(async () => void (planId = await newPlan(planner, await freshScenario())));

  it('reach those mentioned and those who spoke before, and can be resolved', async () => {
    await Promise.all([owner, planner, approver].map(takeInbox));
    const body = '@planner why <b>this</b>? Not @Owners, nor team@Owner.';
    const { thread } = await approver.mutate('threadCreate', { planId, siteExternalId: 'A', body }, 'thread { id }');
    await planner.mutate('commentCreate', { threadId: thread.id, body: 'It is nearly empty.' });
    await approver.mutate('threadResolve', { threadId: thread.id });

    expect(await Promise.all([owner, planner, approver].map(takeInbox))).toEqual([
      [],
      ['MENTIONED by Approver'],
      ['COMMENTED by Planner'],
    ]);
    expect((await read(planId, 'threads { resolvedBy { name } comments { body } }')).threads).toEqual([
      { resolvedBy: { name: 'Approver' }, comments: [{ body }, { body: 'It is nearly empty.' }] },
    ]);
  });

  it.for([
    [{ siteExternalId: 'Z' }, 'siteExternalId'],
    [{ period: 3 }, 'period'],
    [{ period: 1, route: 9 }, 'route'],
    [{ body: ' ' }, 'body'],
  ])('refuse %j', async ([input, field]) => {
    expect((await planner.attempt('threadCreate', { planId, body: 'Why?', ...input })).errors).toMatchObject([
      { field },
    ]);
  });
});

it('shares a plan with a stranger until the link is revoked or expires', async () => {
  const planId = await newPlan(planner, await freshScenario());
  const share = () => planner.mutate('shareLinkCreate', { planId }, 'token shareLink { id }');
  const open = async ({ token }) =>
    (await new Client(server.url).query(`{ sharedPlan(token: "${token}") { name cost { total } } }`)).sharedPlan;
  const [first, second] = [await share(), await share()];
  expect(await open(first)).toEqual(await read(planId, 'name cost { total }'));

  await planner.mutate('shareLinkRevoke', { shareLinkId: first.shareLink.id });
  expect([await open(first), await open(second)]).toEqual([null, expect.anything()]);
  await sql(server.databaseUrl, `UPDATE "ShareLink" SET "expiresAt" = '2020-01-01'`);
  expect(await open(second)).toBeNull();
});
