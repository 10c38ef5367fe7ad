import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { readConfig, startServer, startWorker } from '@tideover/api';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { loadBackup } from '../../../cli/src/backup/load-backup.ts';
import { Client, signIn } from '../support/api.ts';
import { freshDatabase, sql } from '../support/database.ts';
import { importTable } from '../support/files.ts';
import { followSolve, newPlan } from '../support/team.ts';
import { readWhole } from './read-whole.ts';

const pathOf = (name: string) => fileURLToPath(new URL(`data/${name}`, import.meta.url));
const configFor = (databaseUrl: string) => readConfig({}, { databaseUrl, port: 0, demo: false, workers: 0 });

// In order: the later tests change what the first ones read.
describe.for(readdirSync(pathOf('')))('the data of release %s', (release) => {
  const { email, password, token, ids, queued, starts, queries, replies } = JSON.parse(
    String(gunzipSync(readFileSync(pathOf(`${release}/replies.json.gz`)))),
  );
  let config, server, owner: Client;

  beforeAll(async () => {
    config = configFor(await freshDatabase());
    await loadBackup(config.databaseUrl, pathOf(`${release}/backup.gz`));
    server = await startServer(config);
    owner = await signIn(server.url, email, password);
  });
  afterAll(() => server?.close());

  it('reads as it did in that release', async () => {
    for (const { type, id, data } of replies) {
      expect(await owner.query(queries[type], { id }), `${type} ${id}`).toMatchObject(data);
    }
  });

  it('answers every field of today’s schema', async () => {
    const today = await readWhole(owner, starts);
    expect(today.replies.map(({ id }) => id)).toEqual(expect.arrayContaining(replies.map(({ id }) => id)));
    const { site } = today.replies.find(({ id }) => id === ids.siteIds.B).data;
    expect(site.stockPoint.forecast.periods[1]).toMatchObject({ override: 3, knownOrder: 2, note: 'Fair' });
  });

  it('opens to its key, its share link and its invitation', async () => {
    const erp = new Client(server.url, { authorization: `Bearer ${token}` });
    expect((await erp.mutate('solveStart', queued, 'solve { id }')).solve.id).toBe(ids.solveId);
    const text = 'query ($token: String!) { sharedPlan(token: $token) { status } invitation(token: $token) { role } }';
    expect(await new Client(server.url).query(text, { token })).toEqual({
      sharedPlan: { status: 'APPROVED' },
      invitation: { role: 'VIEWER' },
    });
  });

  it('exports, imports and undoes', async () => {
    const { networkId, planId, uploadId, importIds } = ids;
    expect(await (await owner.fetch(`/api/plans/${planId}/export.csv`)).text()).toContain(',A,Depot A,5,');
    const workbook = new Uint8Array(await (await owner.fetch(`/api/networks/${networkId}/export.xlsx`)).arrayBuffer());
    const { report } = await importTable(owner, networkId, 'file', workbook);
    expect(report).toMatchObject({
      added: 0,
      changed: 0,
      tables: ['SITES', 'DEMAND', 'DISTANCES'].map((kind) => ({ kind })),
    });
    expect((await owner.mutate('demandImport', { networkId, uploadId }, 'report { added }')).report.added).toBe(1);

    for (const importId of importIds.toReversed()) await owner.mutate('importUndo', { importId });
    const { site, network } = await owner.query(`{ site(id: "${ids.siteIds.C}") { name } network(id: "${networkId}") {
      demand(siteId: "${ids.siteIds.A}", from: "2026-05-18", until: "2026-05-18") { nodes { quantity } } } }`);
    expect([site.name, network.demand.nodes]).toEqual(['Depot C', [{ quantity: 4 }]]);
  });

  it('is planned on: its queued solve runs, its plans are edited and compared, and its week is closed', async () => {
    const worker = await startWorker({ ...config, workers: 1 });
    onTestFinished(worker.close);
    expect(await followSolve(owner, ids.solveId)).toMatchObject({ status: 'SUCCEEDED' });

    const { plan } = await owner.mutate(
      'planSave',
      { planId: ids.draftId, version: 1, locks: [] },
      'plan { feasible }',
    );
    expect(plan.feasible).toBe(true);
    const { planComparison } = await owner.query(
      `{ planComparison(planIds: ["${ids.inForceId}", "${ids.draftId}"]) { entries { changes { kind } } } }`,
    );
    expect(planComparison.entries).toEqual([{ changes: [] }, { changes: [] }]);

    const week = { planId: ids.inForceId, period: 1 };
    const { operation } = await owner.mutate(
      'periodClose',
      week,
      'operation { ledger { lines { demand } } nextScenario { id } }',
    );
    expect(operation.ledger.lines[0].demand).toBe(2);
    await newPlan(owner, operation.nextScenario.id);
  });
});

it('refuses a database of a newer release, and leaves it untouched', async () => {
  const databaseUrl = await freshDatabase();
  await (await startServer(configFor(databaseUrl))).close();
  // As if the last migration had given way to one that this release does not know.
  const renamed = `UPDATE _prisma_migrations SET migration_name = '29990101000000_later'
    WHERE migration_name = (SELECT max(migration_name) FROM _prisma_migrations)`;
  await sql(databaseUrl, renamed);
  const before = await sql(databaseUrl, 'TABLE _prisma_migrations');
  await expect(startServer(configFor(databaseUrl))).rejects.toThrow('comes from a newer release');
  expect(await sql(databaseUrl, 'TABLE _prisma_migrations')).toEqual(before);
});
