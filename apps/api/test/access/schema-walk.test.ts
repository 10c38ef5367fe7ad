import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Client, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { furnishTeam } from './furnish.ts';
import { argumentsFor, ask, graphql, idPlaces, ROOT_FIELDS, schema } from './requests.ts';
import { ID_FILTERS, MEMBERS, OWNERS_FIELDS, PRIVATE_TYPES, RULES } from './rules.ts';

const server = useServer({ webhookAllowedRanges: ['127.0.0.1'], requestsPerMinute: 100_000 });
const receiver = createServer((_request, response) => response.end());
let ours, theirs, stranger;

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}/`;
  [ours, theirs] = [await furnishTeam(server.url, url), await furnishTeam(server.url, url)];
  for (const team of [ours, theirs]) team.ids.url = url;
  stranger = new Client(server.url);
}, 600_000);
afterAll(() => void receiver.close());

const GUARDED = ROOT_FIELDS.filter(({ name }) => Array.isArray(RULES[name]));
const OBJECT_TYPES = Object.values(schema.getTypeMap()).filter(
  (type) => graphql.isObjectType(type) && !type.name.startsWith('__'),
);
const inRuleOrder = (fields) => Object.keys(RULES).flatMap((name) => fields.filter((field) => field.name === name));
const changesByPeople = async () =>
  (
    await sql(server.databaseUrl, 'SELECT id FROM "AuditEntry" WHERE "teamId" = $1 AND "actorId" IS NOT NULL', [
      ours.ids.teamId,
    ])
  ).length;

describe('the rules', () => {
  it('cover every query, mutation and subscription', () => {
    expect(ROOT_FIELDS.map(({ name }) => name).sort()).toEqual(Object.keys(RULES).sort());
  });

  it('cover every other field that takes an id', () => {
    const filters = OBJECT_TYPES.filter(({ name }) => !['Query', 'Mutation', 'Subscription'].includes(name)).flatMap(
      (type) =>
        Object.values(type.getFields()).flatMap((field) =>
          idPlaces(field).length ? `${type.name}.${field.name}` : [],
        ),
    );
    expect(filters.sort()).toEqual(Object.keys(ID_FILTERS).sort());
  });

  it('lead from no open query to a team’s other data', () => {
    const { server: about, invitation, sharedPlan } = schema.getQueryType().getFields();
    const reached = new Set([about, invitation, sharedPlan].map(({ type }) => graphql.getNamedType(type)));
    for (const type of reached) {
      for (const field of Object.values(type.getFields?.() ?? {})) reached.add(graphql.getNamedType(field.type));
    }
    const names = [...reached].map(({ name }) => name);
    expect(names).toContain('Stop');
    expect(names.filter((name) => PRIVATE_TYPES.includes(name))).toEqual([]);
  });
});

describe('those who may not', () => {
  it.for(GUARDED)('are refused $name, and change nothing', async (field) => {
    const before = await changesByPeople();
    const outcome = async (client) => (await ask(client, field, argumentsFor(field, ours.ids))).outcome;
    const isQuery = field.operation === 'query';
    expect(await outcome(stranger)).toBe(isQuery ? 'null' : 'FORBIDDEN');
    expect(await outcome(theirs.clients.OWNER)).toBe(isQuery ? 'null' : 'NOT_FOUND');
    for (const role of MEMBERS.filter((member) => !RULES[field.name].includes(member))) {
      expect([role, await outcome(ours.clients[role])]).toEqual([role, 'FORBIDDEN']);
    }
    expect(await changesByPeople()).toBe(before);
  });

  it.for(ROOT_FIELDS.filter(({ name }) => RULES[name] === 'any user'))('must sign in for $name', async (field) => {
    expect((await ask(stranger, field, argumentsFor(field, ours.ids))).outcome).toBe('FORBIDDEN');
  });

  it('learn nothing from the open queries', async () => {
    const text = `{ viewer { id } teams { id } invitation(token: "${ours.ids.invitationId}") { id } sharedPlan(token: "${ours.ids.shareLinkId}") { name } }`;
    expect(await stranger.query(text)).toEqual({ viewer: null, teams: [], invitation: null, sharedPlan: null });
    expect((await theirs.clients.OWNER.query(text)).teams).toEqual([{ id: theirs.ids.teamId }]);
  });

  it.for(MEMBERS)('see a team’s secrets only as an owner: %s', async (role) => {
    const { team } = await ours.clients[role].query(
      `{ team(id: "${ours.ids.teamId}") { ${OWNERS_FIELDS.map((name) => `${name} { id }`)} } }`,
    );
    expect(Object.values(team).map((list) => list !== null)).toEqual(OWNERS_FIELDS.map(() => role === 'OWNER'));
  });
});

describe('another team’s id among one’s own', () => {
  const places = GUARDED.flatMap((field) => idPlaces(field).map((place) => ({ field, ...place })));

  it.for(places)('is like an id that does not exist: $field.name $path', async ({ field, path, id }) => {
    const withId = (value) => ask(theirs.clients.OWNER, field, argumentsFor(field, theirs.ids, { path, value }));
    expect(ours.ids[id]).toBeDefined();
    const foreign = await withId(ours.ids[id]);
    expect(foreign).toEqual(await withId(randomUUID()));
    if (foreign.outcome === 'ok') expect(foreign.result.count).toBe(0);
  });

  it.for(Object.entries(ID_FILTERS))('finds nothing in %s', async ([name, selection]) => {
    const [type, fieldName] = name.split('.');
    const parent = type.toLowerCase();
    for (const { path, id } of idPlaces(schema.getType(type).getFields()[fieldName])) {
      const read = (value) =>
        theirs.clients.OWNER.query(
          `{ ${parent}(id: "${theirs.ids[`${parent}Id`]}") { ${fieldName}(${path}: "${value}") { ${selection} } } }`,
        );
      expect(await read(ours.ids[id])).toEqual(await read(randomUUID()));
      expect(await read(theirs.ids[id])).not.toEqual(await read(randomUUID()));
    }
  });
});

// Last, since these do change things.
describe('those who may', () => {
  it.for(inRuleOrder(GUARDED))('get past the guard of $name', async (field) => {
    for (const role of RULES[field.name]) {
      const { outcome } = await ask(ours.clients[role], field, argumentsFor(field, ours.ids));
      expect(field.operation === 'mutation' ? ['ok', 'INVALID', 'CONFLICT'] : ['ok'], role).toContain(outcome);
    }
  });
});

it('describes every type and field', () => {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  const undescribed = types.flatMap((type) =>
    [type, ...Object.values(type.getFields?.() ?? {})]
      .filter(({ description }) => !description)
      .map(({ name }) => `${type.name}.${name}`),
  );
  expect(undescribed).toEqual([]);
});
