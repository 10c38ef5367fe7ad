import pg from 'pg';
import { expect, it, vi } from 'vitest';
import { useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { followSolve, newNetwork, newScenario, newTeam, startSolve } from '../support/team.ts';

const server = useServer();

/** Holds a read up at its job, and changes the work's own row meanwhile, as a worker does when it finishes. */
async function readAcross(change, read) {
  const client = new pg.Client(server.databaseUrl);
  await client.connect();
  try {
    await client.query('BEGIN; LOCK TABLE "Job"');
    const reply = read();
    const held = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'
      AND query LIKE 'SELECT%"Job"."id" IN%'`;
    await vi.waitFor(async () => expect(await sql(server.databaseUrl, held)).not.toHaveLength(0), 30_000);
    await client.query(`${change}; COMMIT`);
    return await reply;
  } finally {
    await client.end();
  }
}

it('never pairs a job’s status with an older state of its solve or backtest', async () => {
  const { owner, teamId } = await newTeam(server.url);
  const scenarioId = await newScenario(owner, (await newNetwork(owner, teamId)).networkId);
  const solveId = await startSolve(owner, scenarioId);
  await followSolve(owner, solveId);
  const readSolve = () => owner.query(`{ solve(id: "${solveId}") { plan { id } } }`);
  expect((await readSolve()).solve.plan).not.toBeNull();
  expect(await readAcross('UPDATE "Solve" SET "planId" = NULL', readSolve)).toEqual({ solve: { plan: null } });

  const input = { scenarioId, periods: 1, iterations: 10 };
  const { backtest } = await owner.mutate('backtestStart', input, 'backtest { id }');
  const readBacktest = () => owner.query(`{ backtest(id: "${backtest.id}") { status runs { policy } } }`);
  await vi.waitFor(async () => expect((await readBacktest()).backtest.status).toBe('SUCCEEDED'), 60_000);
  expect((await readAcross(`UPDATE "Backtest" SET runs = '[]'`, readBacktest)).backtest.runs).toEqual([]);
});
