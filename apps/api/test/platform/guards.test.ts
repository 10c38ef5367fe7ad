import { getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { Client, PASSWORD, signIn, signUp, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { eventually } from '../support/processes.ts';
import { newNetwork, newScenario, newTeam } from '../support/team.ts';

const server = useServer({ workers: 0, logLevel: 'silent' });
let owner: Client, teamId: string, networkId: string;

beforeAll(async () => {
  ({ owner, teamId } = await newTeam(server.url));
  ({ networkId } = await newNetwork(owner, teamId));
});

const many = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join(' ');
const nested = (times: number, open: string, inner: string) =>
  open.repeat(times) + inner + '}'.repeat(times * (open.split('{').length - 1));

async function overSocket(client: Client, query: string, variables = {}) {
  return client
    .subscribe(query, variables)
    .next()
    .then(
      ({ value }) => value,
      (errors) => ({ errors }),
    );
}

/** Each gives the first reply, in GraphQL's shape. */
const TRANSPORTS = {
  POST: (client: Client, query: string, variables = {}) => client.send(query, variables),
  WebSocket: overSocket,
  async 'server-sent events'(client: Client, query: string, variables = {}) {
    const text = await (await client.post('/graphql', { query, variables }, { accept: 'text/event-stream' })).text();
    return JSON.parse(/^data: (.+)/m.exec(text)?.[1] ?? text);
  },
};

describe.each(Object.entries(TRANSPORTS))('over %s', (_name, send) => {
  const twoPages = 'sites(first: $n) { nodes { network { sites(first: $n) { nodes { id } } } } }';
  const doubling = many(40, (i) => `fragment f${i} on Query { ...f${i + 1} ...f${i + 1} }`);

  it.each([
    ['depth', `{ teams { ${nested(8, 'networks { team {', 'id')} } }`, 'levels deep'],
    ['aliases', `{ ${many(31, (i) => `a${i}: __typename`)} }`, '30 aliases'],
    ['aliases hidden in fragments', `{ ...f0 } ${doubling} fragment f40 on Query { a: __typename }`, '30 aliases'],
    ['fields', `{ ${many(1001, () => '__typename')} }`, '1000 fields'],
    ['length', `{ ${nested(4000, 'a {', 'b')} }`, 'too long'],
    ['cost by a variable', `query ($id: ID!, $n: Int) { network(id: $id) { ${twoPages} } }`, '250,000 objects'],
    ['page size', 'query ($id: ID!) { network(id: $id) { sites(first: 5001) { totalCount } } }', 'at most 5000'],
  ])('refuses too much: %s', async (_limit, query, message) => {
    const { errors } = await send(owner, query, { id: networkId, n: 1000 });
    expect(errors).toMatchObject([
      { message: expect.stringContaining(message), extensions: { code: 'LIMIT_EXCEEDED' } },
    ]);
  });

  it('serves introspection, and names a fragment cycle or a syntax error', async () => {
    expect((await send(owner, getIntrospectionQuery())).errors).toBeUndefined();
    expect((await send(owner, '{ ...a } fragment a on Query { ...a }')).errors[0].message).toContain('within itself');
    expect((await send(owner, '{ teams')).errors[0].message).toContain('Syntax Error');
  });

  it('says nothing of a fault', async () => {
    await sql(server.databaseUrl, 'ALTER TABLE "Network" RENAME TO away');
    const reply = await send(owner, '{ teams { networks { id } } }');
    await sql(server.databaseUrl, 'ALTER TABLE away RENAME TO "Network"');
    expect(reply.errors).toEqual([
      {
        message: 'Something went wrong on the server.',
        path: ['teams', 0, 'networks'],
        extensions: { code: 'INTERNAL_SERVER_ERROR' },
      },
    ]);
  });
});

it('applies the limits to GET too', async () => {
  const query = `{ ${many(31, (i) => `a${i}: __typename`)} }`;
  const response = await owner.fetch(`/graphql?${new URLSearchParams({ query })}`);
  expect((await response.json()).errors[0].message).toContain('30 aliases');
});

it('stops a query that loops through lists of unstated length', async () => {
  const { owner: other, teamId: wide } = await newTeam(server.url);
  const copies = `INSERT INTO "Network" (id, "teamId", name, period) SELECT 'n' || n, $1, 'N', 'WEEK' FROM generate_series(1, 600) n`;
  await sql(server.databaseUrl, copies, [wide]);
  const { errors } = await other.send('{ teams { networks { team { networks { id } } } } }');
  expect(errors[0].message).toContain('250,000 objects');
});

it('refuses a large or broken body in one line', async () => {
  const large = await new Client(server.url).post('/graphql', { query: '{ __typename }', pad: 'x'.repeat(2 ** 20) });
  expect([large.status, (await large.json()).errors[0].message]).toEqual([413, 'The request is larger than 1 MB.']);
  const broken = await owner.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{',
  });
  expect([broken.status, (await broken.json()).errors[0].message]).toEqual([400, 'The body is not valid JSON.']);
});

it('closes a socket that sends too large a message, and prints nothing', async () => {
  const printed = vi.spyOn(console, 'error');
  const { errors } = await overSocket(owner, '{ __typename }', { pad: 'x'.repeat(2 ** 20) });
  expect([errors.code, printed.mock.calls]).toEqual([1009, []]);
  printed.mockRestore();
});

it('limits a solve’s time, and how many a team may have waiting', async () => {
  const team = await newTeam(server.url);
  const scenarioId = await newScenario(team.owner, (await newNetwork(team.owner, team.teamId)).networkId);
  const start = async (timeLimitSeconds) =>
    (await team.owner.attempt('solveStart', { scenarioId, timeLimitSeconds })).errors;
  expect(await start(1801)).toMatchObject([{ code: 'LIMIT_EXCEEDED', field: 'timeLimitSeconds' }]);
  const waiting = `INSERT INTO "Job" (id, "teamId", kind) SELECT 'j' || n, $1, 'solve' FROM generate_series(1, 99) n`;
  await sql(server.databaseUrl, waiting, [team.teamId]);
  expect((await Promise.all([start(1800), start(1800)])).flat()).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
});

it("refuses another site's page on every transport, and a form post", async () => {
  const page = new Client(server.url, { ...owner.headers, origin: 'https://other.test' });
  expect((await page.post('/graphql', { query: '{ viewer { id } }' })).status).toBe(403);
  expect((await page.post('/api/auth/sign-out', {})).status).toBe(403);
  expect((await overSocket(page, '{ viewer { id } }')).errors.message).toContain('403');
  for (const accept of ['*/*', 'text/event-stream']) {
    const body = JSON.stringify({ query: '{ viewer { id } }' });
    expect((await owner.fetch('/graphql', { method: 'POST', headers: { accept }, body })).status).toBe(400);
  }
});

it('limits open subscriptions, and frees them when they close', async () => {
  const query = `subscription { teamChanged(teamId: "${teamId}") { action } }`;
  const streams = new AbortController();
  const headers = { accept: 'text/event-stream', 'content-type': 'application/json' };
  const open = async () => {
    const init = { method: 'POST', headers, body: JSON.stringify({ query }), signal: streams.signal };
    const reader = (await owner.fetch('/graphql', init)).body!.pipeThrough(new TextDecoderStream()).getReader();
    while (!(await reader.read()).value?.includes('teamChanged'));
    return reader;
  };
  const readers = await Promise.all(Array.from({ length: 100 }, open));
  expect((await overSocket(owner, query)).errors[0].message).toContain('100 subscriptions');
  await Promise.all(readers.map((reader) => reader.cancel()));
  await eventually(async () => (await overSocket(owner, query)).data);
});

it("ends a session's subscriptions once it signs out", async () => {
  const tab = await signIn(server.url, owner.email);
  const stream = tab.subscribe(`subscription { teamChanged(teamId: "${teamId}") { action } }`);
  await stream.next();
  expect((await tab.post('/api/auth/sign-out', {})).status).toBe(200);
  await owner.mutate('teamUpdate', { teamId, name: 'Renamed' });
  expect(await stream.next()).toMatchObject({ done: true });
});

it('renews a session that is in use, and its cookie', async () => {
  const user = await signUp(server.url);
  const own = '"userId" = (SELECT id FROM "User" WHERE email = $1)';
  const ask = () => user.post('/graphql', { query: '{ viewer { id } }' }, { 'x-forwarded-proto': 'https' });
  expect((await ask()).headers.getSetCookie()).toEqual([]);
  await sql(server.databaseUrl, `UPDATE "Session" SET "expiresAt" = now() + interval '2 days' WHERE ${own}`, [
    user.email,
  ]);
  // A socket has no cookie to renew, so it must leave the renewal to a request that has.
  expect((await overSocket(user, '{ viewer { email } }')).data.viewer.email).toBe(user.email);
  expect((await ask()).headers.getSetCookie()).toEqual([expect.stringMatching(/Max-Age=604800.*Secure/)]);
  const renewed = `SELECT 1 FROM "Session" WHERE ${own} AND "expiresAt" > now() + interval '6 days'`;
  expect(await sql(server.databaseUrl, renewed, [user.email])).toHaveLength(1);
});

it('stops guesses at a password after ten, whatever address the guesser claims', async () => {
  const { email } = await signUp(server.url);
  const tryPassword = (password: string, index = 0) =>
    new Client(server.url, { 'x-forwarded-for': `guess-${index}` }).post('/api/auth/sign-in/email', {
      email,
      password,
    });
  const replies = await Promise.all(Array.from({ length: 12 }, (_, index) => tryPassword('not the password', index)));
  expect(replies.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429]);
  expect((await (await tryPassword(PASSWORD)).json()).message).toContain('Try again in 15 minutes');
  await signIn(server.url, owner.email);
  await sql(server.databaseUrl, `UPDATE "AttemptCount" SET "resetsAt" = now() - interval '1 second'`);
  expect((await tryPassword(PASSWORD)).status).toBe(200);
});

it('passes every MUST of the GraphQL over HTTP audit', async () => {
  const musts = (await auditServer({ url: `${server.url}/graphql` })).filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

it('sends a request id and a policy that allows no foreign or inline script', async () => {
  const { headers } = await owner.fetch('/explorer', { headers: { 'x-request-id': 'from-proxy-1' } });
  expect(headers.get('x-request-id')).toBe('from-proxy-1');
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'self'; (?!.*script-src)/);
});

describe('the request rate', () => {
  const strict = useServer({ workers: 0, requestsPerMinute: 5 });

  it('is counted for each caller across transports', async () => {
    const [busy, calm] = [await signUp(strict.url), await signUp(strict.url)];
    for (let request = 0; request < 4; request++) await busy.query('{ __typename }');
    expect((await overSocket(busy, '{ __typename }')).errors[0].message).toContain('5 requests a minute');
    const refused = await busy.post('/graphql', { query: '{ __typename }' });
    expect([refused.status, refused.headers.has('retry-after')]).toEqual([429, true]);
    await calm.query('{ __typename }');
  });
});
