import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Client, useServer } from '../support/api.ts';
import { newTeam } from '../support/team.ts';
import { startReceiver } from '../webhooks/receiver.ts';

const server = useServer({ webhookAllowedRanges: ['127.0.0.1'] });
const page = readFileSync(new URL('../../../../docs/api.md', import.meta.url), 'utf8');

/** Notes each value that the page writes as `<name>`, and returns the reply that the page then shows. */
function bind(shown, actual, values) {
  const name = typeof shown === 'string' && /^<(\w+)>$/.exec(shown)?.[1];
  if (name) return typeof actual === 'string' ? (values[name] = actual) : shown;
  if (typeof shown === 'object') for (const key in shown) shown[key] = bind(shown[key], actual?.[key], values);
  return shown;
}

it('gives each request of docs/api.md the reply shown there', async () => {
  const pairs = [...page.matchAll(/```graphql\n([^`]+)```\s+```json\n([^`]+)```/g)];
  expect(pairs).toHaveLength(page.split('```graphql').length - 1);
  const { owner, teamId } = await newTeam(server.url);
  const values: Record<string, string> = { teamId, url: (await startReceiver()).url };

  for (const [, request, shown] of pairs) {
    const client = values.key ? new Client(server.url, { authorization: `Bearer ${values.key}` }) : owner;
    let data;
    if (request.startsWith('subscription'))
      for await (const event of client.subscribe(request, values)) data = event.data;
    else data = await client.query(request, values);
    expect(data, request).toEqual(bind(JSON.parse(shown), data, values));
  }
  expect(values).toHaveProperty('planId');
});
