import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, type TestContext } from 'vitest';
import { freePort } from '../../../cli/src/postgres/ports.ts';
import type { Client } from '../support/api.ts';
import { freshDatabase, sql } from '../support/database.ts';
import { eventually, startProcess } from '../support/processes.ts';
import { startRedis } from '../support/redis.ts';
import { newNetwork, newScenario, newTeam } from '../support/team.ts';

export const QUEUES = ['Postgres', 'Redis'];
/** Runs until the test stops it. */
export const ENDLESS = { timeLimitSeconds: 1000 };

/** Starts processes that share one database and one queue. */
export async function sharedStack(context: TestContext, queue: string) {
  const redis = queue === 'Redis' ? await startRedis(context) : undefined;
  const databaseUrl = await freshDatabase();
  const env = { DATABASE_URL: databaseUrl, REDIS_URL: redis?.url };
  return {
    redis,
    databaseUrl,
    startApi: () => startProcess(context, ['serve', '--port', 0, '--no-demo', '--workers', 0], env),
    startWorker: (more = {}) => startProcess(context, ['worker', '--port', 0], { ...env, ...more }),
  };
}

/** Starts `serve`, again and again, on one port and one embedded database. */
export async function embeddedStack(context: TestContext, queue: string) {
  const redis = queue === 'Redis' ? await startRedis(context) : undefined;
  const folder = mkdtempSync(join(tmpdir(), 'tideover-test-'));
  context.onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const args = ['serve', '--port', await freePort(), '--no-demo', '--data', folder];
  return { folder, serve: () => startProcess(context, args, { REDIS_URL: redis?.url }) };
}

export async function teamWithScenario(url: string) {
  const { owner, teamId } = await newTeam(url);
  const { networkId } = await newNetwork(owner, teamId);
  return { owner, networkId, scenarioId: await newScenario(owner, networkId) };
}

export async function jobRow(databaseUrl: string, id: string) {
  return (await sql(databaseUrl, 'SELECT * FROM "Job" JOIN "Solve" USING (id) WHERE id = $1', [id]))[0];
}

/** Waits until the given attempt is running and a best plan is saved. */
export function searching(databaseUrl: string, id: string, attempt = 1) {
  return eventually(async () => {
    const job = await jobRow(databaseUrl, id);
    return job.status === 'RUNNING' && job.attempt >= attempt && job.checkpoint && job;
  });
}

export function ended(client: Client, id: string) {
  return eventually(async () => {
    const { solve } = await client.query('query ($id: ID!) { solve(id: $id) { status failure finishedAt } }', { id });
    return solve.finishedAt && solve;
  });
}

export async function expectPlans(databaseUrl: string, count: number) {
  expect(await sql(databaseUrl, 'SELECT id FROM "Plan"')).toHaveLength(count);
}
