import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { type Client, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { eventually } from '../support/processes.ts';
import { addMember, newPlan, newTeam, plannedTeam } from '../support/team.ts';
import { startReceiver } from './receiver.ts';

const server = useServer({ webhookAllowedRanges: ['127.0.0.1'], logLevel: 'silent' });
const events = ['SOLVE_FINISHED', 'PLAN_SUBMITTED', 'PLAN_APPROVED'];

async function deliveries(owner: Client) {
  const { teams } = await owner.query(
    '{ teams { webhooks { deliveries { nodes { id status attempts { statusCode } } } } } }',
  );
  return teams[0].webhooks[0].deliveries.nodes;
}

it('tells of a solve, a submission and an approval, signed, and of nothing that was rolled back', async () => {
  const { owner, teamId, scenarioId, planId: other } = await plannedTeam(server.url);
  const approver = await addMember(owner, teamId, 'APPROVER');
  const { url, received } = await startReceiver();
  const { secret } = await owner.mutate('webhookCreate', { teamId, url, events }, 'secret');

  const planId = await newPlan(owner, scenarioId);
  await owner.mutate('planSubmit', { planId });
  await approver.mutate('planApprove', { planId, version: 1 });
  await eventually(() => received.length === 3);
  const messages = received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(Object.fromEntries(messages.map(({ type, data }) => [type, data]))).toMatchObject({
    'solve.finished': { teamId, scenarioId, planId, status: 'SUCCEEDED' },
    'plan.submitted': { planId, version: 1 },
    'plan.approved': { planId, version: 1 },
  });

  // The message cannot be stored, so the submission must not be either.
  await sql(server.databaseUrl, 'ALTER TABLE "WebhookDelivery" ADD CONSTRAINT closed CHECK (false) NOT VALID');
  const { errors } = await owner.send(`mutation { planSubmit(input: { planId: "${other}" }) { errors { code } } }`);
  await sql(server.databaseUrl, 'ALTER TABLE "WebhookDelivery" DROP CONSTRAINT closed');
  expect(errors).toHaveLength(1);
  expect((await owner.query(`{ plan(id: "${other}") { status } }`)).plan.status).toBe('DRAFT');
  expect((await approver.query('{ teams { webhooks { id } } }')).teams).toEqual([{ webhooks: null }]);
});

it('tries again under the same id, by itself and when asked, and logs each attempt', async () => {
  const { owner, teamId, planId } = await plannedTeam(server.url);
  const { url, received } = await startReceiver([500]);
  await owner.mutate('webhookCreate', { teamId, url, events: ['PLAN_SUBMITTED'] });
  await owner.mutate('planSubmit', { planId });
  await eventually(async () => (await deliveries(owner))[0].status === 'DELIVERED');
  const [{ id, attempts }] = await deliveries(owner);
  expect(attempts).toEqual([{ statusCode: 500 }, { statusCode: 204 }]);

  await owner.mutate('webhookDeliveryRetry', { deliveryId: id });
  await eventually(() => received.length === 3);
  expect(received.map(({ headers }) => headers['webhook-id'])).toEqual([id, id, id]);
});

it.each(['http://127.0.0.2/hook', 'file:///hook', 'not a URL'])('refuses to add %s', async (url) => {
  const { owner, teamId } = await newTeam(server.url);
  expect((await owner.attempt('webhookCreate', { teamId, url, events })).errors).toMatchObject([{ field: 'url' }]);
});
