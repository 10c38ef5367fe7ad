import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from 'graphql-ws';
import pg from 'pg';
import { pino } from 'pino';
import { describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { runningDatabaseUrl } from '../../../cli/src/postgres/embedded-postgres.ts';
import { readConfig } from '../../src/platform/config.ts';
import { openQueue } from '../../src/platform/jobs/queue.ts';
import { Client } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { importTable } from '../support/files.ts';
import { eventually } from '../support/processes.ts';
import { followSolve, startSolve } from '../support/team.ts';
import {
  embeddedStack,
  ended,
  ENDLESS,
  expectPlans,
  jobRow,
  QUEUES,
  searching,
  sharedStack,
  teamWithScenario,
} from './stack.ts';

const isReady = async (url: string) => (await fetch(`${url}/readyz`)).ok;

/** Holds a table, so that a request that writes to it stops part way until `release`. */
async function holdTable(databaseUrl: string, table: string) {
  const client = new pg.Client(databaseUrl).on('error', () => {});
  await client.connect();
  await client.query(`BEGIN; LOCK "${table}" IN SHARE MODE`);
  const waiters = `SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '"${table}"'::regclass`;
  return { reached: () => eventually(async () => (await client.query(waiters)).rowCount), release: () => client.end() };
}

describe.concurrent.for(QUEUES)('with the queue on %s', { timeout: 300_000 }, (queue) => {
  it('two APIs and two workers share progress, cancel, and a solve whose worker is killed', async (context) => {
    const { databaseUrl, startApi, startWorker } = await sharedStack(context, queue);
    const [api, otherApi, doomed] = await Promise.all([startApi(), startApi(), startWorker()]);
    const { owner, scenarioId } = await teamWithScenario(api.url);
    const elsewhere = new Client(otherApi.url, owner.headers);
    const id = await startSolve(owner, scenarioId, ENDLESS);
    await followSolve(elsewhere, id, (solve) => solve.bestCost !== null);
    await searching(databaseUrl, id);

    const survivor = await startWorker();
    const second = await startSolve(owner, scenarioId, ENDLESS);
    await searching(databaseUrl, second);
    await elsewhere.mutate('solveCancel', { solveId: second });
    expect(await followSolve(owner, second)).toMatchObject({ status: 'CANCELLED', plan: null });

    await doomed.kill('SIGKILL');
    const killedAt = Date.now();
    const saved = await jobRow(databaseUrl, id);
    await searching(databaseUrl, id, 2);
    expect(Date.now() - killedAt).toBeLessThan(30_000);
    await eventually(async () => (await jobRow(databaseUrl, id)).progress > saved.progress);

    await elsewhere.mutate('solveStop', { solveId: id });
    expect(await followSolve(owner, id)).toMatchObject({ status: 'SUCCEEDED' });
    const { costCurve, losses } = await jobRow(databaseUrl, id);
    expect(costCurve[0]).toEqual(saved.costCurve[0]);
    expect(costCurve.at(-1)[1]).toBeLessThanOrEqual(saved.bestCost + 1e-6);
    expect(losses).toBe(1);
    await expectPlans(databaseUrl, 1);

    const metrics = await (await fetch(`${survivor.url}/metrics`)).text();
    expect(metrics).toContain('tideover_job_wait_seconds_count{kind="solve"} 1');
    expect(metrics).toContain('tideover_queue_depth 0');
  });

  it('serve outlives kill -9 in mid-solve and mid-import, and a restart of Postgres', async (context) => {
    const { folder, serve } = await embeddedStack(context, queue);
    const first = await serve();
    const databaseUrl = (await runningDatabaseUrl(folder))!;
    const { owner, networkId, scenarioId } = await teamWithScenario(first.url);
    const id = await startSolve(owner, scenarioId, ENDLESS);
    await searching(databaseUrl, id);

    const seen: unknown[] = [];
    const socket = createClient({
      url: `${first.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, { headers: owner.headers });
        }
      },
      shouldRetry: () => true,
      retryAttempts: 1000,
      retryWait: () => new Promise((resolve) => setTimeout(resolve, 300)),
    });
    context.onTestFinished(() => void socket.dispose());
    const watching = (async () => {
      const query = `subscription { solveUpdated(id: "${id}") { status } }`;
      for await (const reply of socket.iterate({ query })) seen.push(reply.data?.solveUpdated ?? reply);
    })();
    await eventually(() => seen.length);

    const demandBefore = await sql(databaseUrl, 'SELECT count(*), sum(quantity) FROM "Demand"');
    const file = 'site,date,quantity\nA,2026-05-25,7\nB,2026-05-25,9\n';
    const hold = await holdTable(databaseUrl, 'AuditEntry');
    const importing = importTable(owner, networkId, 'demand', file).catch(() => 'cut off');
    await hold.reached();
    await first.kill('SIGKILL');
    expect(await importing).toBe('cut off');
    await hold.release();

    const second = await serve();
    expect(await sql(databaseUrl, 'SELECT count(*), sum(quantity) FROM "Demand"')).toEqual(demandBefore);
    expect((await importTable(owner, networkId, 'demand', file)).report.added).toBe(2);
    await searching(databaseUrl, id, 2);

    const postmaster = () => parseInt(readFileSync(join(folder, 'postgres/postmaster.pid'), 'utf8'));
    const stopped = postmaster();
    process.kill(stopped, 'SIGINT');
    await eventually(async () => postmaster() !== stopped && (await isReady(second.url)));
    await eventually(() => owner.mutate('solveStop', { solveId: id }));
    await watching;
    expect(seen.at(-1)).toEqual({ status: 'SUCCEEDED' });

    expect(await ended(owner, await startSolve(owner, scenarioId))).toMatchObject({ status: 'SUCCEEDED' });
    await expectPlans(databaseUrl, 2);
    expect(await second.kill('SIGTERM')).toBe(0);
    expect(await runningDatabaseUrl(folder)).toBeUndefined();
    expect(second.output()).not.toContain(new URL(databaseUrl).password);
  });

  it('a solve has one result, whether it is delivered twice, throws, or is drained', async (context) => {
    const { databaseUrl, redis, startApi, startWorker } = await sharedStack(context, queue);
    const [api, starved] = await Promise.all([startApi(), startWorker({ TIDEOVER_JOB_MEMORY_MB: '8' })]);
    const { owner, scenarioId } = await teamWithScenario(api.url);
    for (let round = 0; round < 2; round++) {
      const outcome = await ended(owner, await startSolve(owner, scenarioId));
      expect(outcome).toMatchObject({ status: 'FAILED', failure: expect.stringContaining('out of memory') });
    }
    expect(await starved.kill('SIGTERM')).toBe(0);

    const broken = await startSolve(owner, scenarioId);
    await sql(databaseUrl, `UPDATE "Solve" SET "costCurve" = '7' WHERE id = $1`, [broken]);
    const id = await startSolve(owner, scenarioId, ENDLESS);
    const drained = await startWorker();
    expect(await ended(owner, broken)).toMatchObject({ status: 'FAILED', failure: expect.stringContaining('error') });
    await searching(databaseUrl, id);
    expect(await drained.kill('SIGTERM')).toBe(0);
    expect(await jobRow(databaseUrl, id)).toMatchObject({ status: 'QUEUED', losses: 0 });

    await Promise.all([startWorker(), startWorker()]);
    await searching(databaseUrl, id, 2);
    const line = await openQueue(readConfig({}, { databaseUrl, redisUrl: redis?.url }), pino({ level: 'silent' }));
    await line.add({ id, attempt: 100, priority: 1 });
    await eventually(async () => (await line.ping()) === 0);
    await owner.mutate('solveStop', { solveId: id });
    expect(await ended(owner, id)).toMatchObject({ status: 'SUCCEEDED' });
    await line.add({ id, attempt: 101, priority: 1 });
    await line.close();

    const hold = await holdTable(databaseUrl, 'Solve');
    const inHand = startSolve(owner, scenarioId);
    await hold.reached();
    const exited = api.kill('SIGTERM');
    await eventually(() =>
      isReady(api.url).then(
        () => false,
        () => true,
      ),
    );
    await hold.release();
    const last = await inHand;
    expect(await exited).toBe(0);
    await eventually(async () => (await jobRow(databaseUrl, last)).status === 'SUCCEEDED');
    expect(await jobRow(databaseUrl, id)).toMatchObject({ attempt: 2 });
    await expectPlans(databaseUrl, 2);
  });
});

it.concurrent('loses no solve when Redis restarts empty', { timeout: 300_000 }, async (context) => {
  const { databaseUrl, redis, startApi, startWorker } = await sharedStack(context, 'Redis');
  const [api] = await Promise.all([startApi(), startWorker()]);
  const { owner, scenarioId } = await teamWithScenario(api.url);
  const running = await startSolve(owner, scenarioId, ENDLESS);
  await searching(databaseUrl, running);
  const waiting = await startSolve(owner, scenarioId);

  await redis!.stop();
  expect(await isReady(api.url)).toBe(false);
  const askedMeanwhile = await startSolve(owner, scenarioId);
  await redis!.start();

  await owner.mutate('solveStop', { solveId: running });
  for (const id of [running, waiting, askedMeanwhile]) {
    expect(await ended(owner, id)).toMatchObject({ status: 'SUCCEEDED' });
  }
  await expectPlans(databaseUrl, 3);
});
