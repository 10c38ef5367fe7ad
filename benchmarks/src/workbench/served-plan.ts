import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { demoNetwork } from '@tideover/planner';
import { Random } from '@tideover/solver';

export const SITES = 200;

const BIN = fileURLToPath(new URL('../../../apps/cli/bin/tideover.js', import.meta.url));

export interface Session {
  url: string;
  cookies: string[];
  query<Data>(text: string, variables?: object): Promise<Data>;
  /** Gives the payload, and throws on a refusal. */
  mutate<Payload>(name: string, input: object, selection?: string): Promise<Payload>;
}

/** Runs `measure` against a real server of its own, which holds one solved plan of 200 sites. */
export async function withServedPlan(
  seed: number,
  measure: (session: Session, planId: string) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tideover-bench-'));
  const env = Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|REDIS_URL|SMTP_URL|TIDEOVER_)/.test(name),
  );
  const server = spawn(process.execPath, [BIN, 'serve', '--port', '0', '--no-demo', '--data', folder], {
    env: Object.fromEntries(env),
  });
  const exited = once(server, 'exit');
  try {
    const url = await new Promise<string>((resolve, reject) => {
      let output = '';
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (chunk) => {
          const printed = /http:\/\/(127\.0\.0\.1|localhost):[1-9]\d*/.exec((output += String(chunk)));
          if (printed) resolve(printed[0]);
        });
      }
      void exited.then(() => reject(new Error(`The server did not start:\n${output}`)));
    });
    const session = await signUp(url);
    await measure(session, await solvePlan(session, seed));
  } finally {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }
}

async function signUp(url: string): Promise<Session> {
  const cookies: string[] = [];
  async function post(path: string, body: object): Promise<Response> {
    const headers = { 'content-type': 'application/json', origin: url, cookie: cookies.join('; ') };
    const response = await fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response;
  }
  async function query<Data>(text: string, variables = {}): Promise<Data> {
    const { data, errors } = (await (await post('/graphql', { query: text, variables })).json()) as {
      data: Data;
      errors?: unknown;
    };
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }
  async function mutate<Payload>(name: string, input: object, selection = ''): Promise<Payload> {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input!`;
    const { payload } = await query<{ payload: Payload & { errors: unknown[] } }>(
      `mutation ($input: ${type}) { payload: ${name}(input: $input) { ${selection} errors { field message } } }`,
      { input },
    );
    if (payload.errors.length > 0) throw new Error(`${name}: ${JSON.stringify(payload.errors)}`);
    return payload;
  }
  const response = await post('/api/auth/sign-up/email', {
    name: 'Planner',
    email: 'planner@example.test',
    password: randomUUID(),
  });
  cookies.push(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]!));
  return { url, cookies, query, mutate };
}

type Made<Key extends string> = Record<Key, { id: string }>;

/** The demo's dealers, drawn four times and scattered around their towns, with a fleet to match. */
async function solvePlan(session: Session, seed: number): Promise<string> {
  const random = new Random(seed);
  const scatter = (degrees: number): number => degrees + 0.4 * (random.next() - 0.5);
  const draws = [0, 1, 2, 3].map((draw) => demoNetwork({ seed: seed + draw }));
  const { team } = await session.mutate<Made<'team'>>('teamCreate', { name: 'Benchmark' }, 'team { id }');
  const { network } = await session.mutate<Made<'network'>>(
    'networkCreate',
    { teamId: team.id, name: 'Dealers', period: 'WEEK' },
    'network { id }',
  );
  const networkId = network.id;
  const {
    sites: [warehouse],
    settings: { roadFactor, vehicles, costs, transfers },
  } = draws[0]!;
  await session.mutate('sitesUpsert', {
    networkId,
    sites: [{ externalId: 'W', kind: 'WAREHOUSE', lat: warehouse!.lat, lon: warehouse!.lon }],
  });
  for (const [draw, { sites: all, demand }] of draws.entries()) {
    const dealers = all.slice(1, 1 + SITES / draws.length);
    const sites = dealers.map(({ id, name, lat, lon, capacity, stock }) => ({
      externalId: `${id}-${draw}`,
      name: `${name} ${draw + 1}`,
      lat: scatter(lat),
      lon: scatter(lon),
      stockPoint: { capacity, stock },
    }));
    const lines = demand
      .filter(({ site }) => dealers.some(({ id }) => id === site))
      .map((line) => ({ ...line, site: `${line.site}-${draw}` }));
    await session.mutate('sitesUpsert', { networkId, sites });
    await session.mutate('demandUpsert', { networkId, lines });
  }
  const settings = {
    horizon: 4,
    roadFactor,
    costs,
    transfers,
    vehicles: vehicles.map((type) => ({ ...type, count: type.count * draws.length })),
  };
  const { scenario } = await session.mutate<Made<'scenario'>>(
    'scenarioCreate',
    { networkId, name: 'Base', settings },
    'scenario { id }',
  );
  const started = await session.mutate<Made<'solve'>>(
    'solveStart',
    { scenarioId: scenario.id, timeLimitSeconds: 3, seed },
    'solve { id }',
  );
  for (;;) {
    const { solve } = await session.query<{ solve: { failure: string | null; plan: { id: string } | null } }>(
      'query ($id: ID!) { solve(id: $id) { failure plan { id } } }',
      started.solve,
    );
    if (solve.failure) throw new Error(solve.failure);
    if (solve.plan) return solve.plan.id;
    await sleep(500);
  }
}

/** The count, median, 95th percentile and worst of some timings, in whole milliseconds. */
export function spread(times: number[]): number[] {
  const sorted = times.toSorted((a, b) => a - b);
  return [times.length, ...[0.5, 0.95, 1].map((share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]!))];
}

export const SPREAD_HEADINGS = ['Runs', 'Median, ms', '95th percentile, ms', 'Worst, ms'];
