import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, type GraphQLObjectType, isLeafType, isRequiredArgument } from 'graphql';
import pg from 'pg';
import { beforeAll, expect, it, vi } from 'vitest';
import { Client, useServer } from '../support/api.ts';
import { importTable } from '../support/files.ts';
import { newPlan, newScenario, plannedTeam } from '../support/team.ts';
import { readConfig, startWorker } from '@tideover/api';

const schema = buildSchema(readFileSync(new URL('../../../../schema.graphql', import.meta.url), 'utf8'));
// With no worker, the only statements are those of the request.
const server = useServer({ workers: 0 });
let owner: Client;

beforeAll(async () => {
  const worker = await startWorker(readConfig({}, { databaseUrl: server.databaseUrl }));
  const team = await plannedTeam(server.url);
  owner = team.owner;
  for (const name of ['Second', 'Third']) await newPlan(owner, await newScenario(owner, team.networkId, { name }));
  for (const units of [1, 2, 3])
    await importTable(owner, team.networkId, 'demand', `site,date,quantity\nA,2026-05-18,${units}`);
  await worker.close();
}, 300_000);

/** Every field of the type that needs no argument. A nested page is a query by its nature, and the cost limit counts it. */
function everyField(typeName: string) {
  return Object.values((schema.getType(typeName) as GraphQLObjectType).getFields())
    .filter(({ args, type }) => !args.some(isRequiredArgument) && !getNamedType(type).name.endsWith('Connection'))
    .map(({ name, type }) => (isLeafType(getNamedType(type)) ? name : `${name} { __typename }`))
    .join(' ');
}

async function statementsFor(query: string, first: number) {
  await owner.query(query, { first });
  const statements = vi.spyOn(pg.Client.prototype, 'query');
  const data = await owner.query(query, { first });
  const count = statements.mock.calls.length;
  statements.mockRestore();
  expect(JSON.stringify(data).match(/"row":/g)).toHaveLength(first);
  return count;
}

it.each([
  ['sites', 'Site'],
  ['demand', 'Demand'],
  ['scenarios', 'Scenario'],
  ['plans', 'Plan'],
  ['imports', 'Import'],
])('reads three %s, with all their fields, in no more statements than one', async (list, type) => {
  const query = `query ($first: Int) { teams { networks { ${list}(first: $first) { nodes { row: __typename ${everyField(type)} } } } } }`;
  const forOne = await statementsFor(query, 1);
  expect(forOne).toBeGreaterThan(0);
  expect(await statementsFor(query, 3)).toBeLessThanOrEqual(forOne);
});
