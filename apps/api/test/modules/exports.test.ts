import { LIMITS, listTables, readSites } from '@tideover/tables';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { beforeAll, describe, expect, it } from 'vitest';
import { Client, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { emptyNetwork, importTable, REPORT } from '../support/files.ts';
import { addMember, newNetwork, newPlan, newScenario, newTeam } from '../support/team.ts';

const server = useServer();
let owner, teamId, networkId, planId, outsider;
beforeAll(async () => {
  ({ owner, teamId } = await newTeam(server.url));
  ({ networkId } = await newNetwork(owner, teamId));
  await importTable(owner, networkId, 'sites', 'id,name\nA,=1+1\n');
  planId = await newPlan(owner, await newScenario(owner, networkId, { name: 'Früh "A"/B' }));
  outsider = (await newTeam(server.url)).owner;
}, 60_000);

async function download(path: string) {
  const response = await owner.fetch(path);
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}

describe('a plan', () => {
  it('has the same deliveries as JSON, CSV and GeoJSON', async () => {
    const { periods } = JSON.parse(await download(`/api/plans/${planId}/export.json`));
    const stops = periods
      .flatMap(({ routes }) => routes.flatMap((route) => route.stops))
      .map(({ site, quantity }) => ({ site, quantity }));
    expect(stops.length).toBeGreaterThan(0);

    const lines = String(await download(`/api/plans/${planId}/export.csv`))
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => line.split(','));
    expect(lines.map((cells) => ({ site: cells[5], quantity: Number(cells[7]) }))).toEqual(stops);
    expect(lines.find((cells) => cells[5] === 'A')[6]).toBe("'=1+1");

    const { features } = JSON.parse(await download(`/api/plans/${planId}/export.geojson`));
    const routes = features.filter(({ properties }) => properties.kind === 'route');
    expect(routes.flatMap(({ properties }) => properties.stops)).toEqual(stops);
    expect([routes[0].geometry.coordinates[0], routes[0].geometry.coordinates.at(-1)]).toEqual([
      [0, 0],
      [0, 0],
    ]);
  });

  it('is a workbook of five sheets, under its own name', async () => {
    const response = await owner.fetch(`/api/plans/${planId}/export.xlsx`);
    expect(response.headers.get('content-disposition')).toMatch(/^attachment; filename="Fr.h +A +B v1\.xlsx"/);
    const { layout } = readSites(new Uint8Array(await response.arrayBuffer()), { sheet: 'Stock' });
    expect(layout.sheets).toEqual(['Summary', 'Routes', 'Deliveries', 'Transfers', 'Stock']);
    expect(layout.sample[0].slice(0, 4)).toEqual(['1', '2026-05-25', 'A', '=1+1']);
  });

  it.each([
    ['export.csv?version=2', 404],
    ['export.csv?table=drivers', 400],
    ['export.pdf', 404],
  ])('refuses %s', async (path, status) => {
    expect((await owner.fetch(`/api/plans/${planId}/${path}`)).status).toBe(status);
  });
});

it('exports a network as a workbook that imports again unchanged, here or elsewhere', async () => {
  const original = await emptyNetwork(owner, teamId);
  const sites = `id,name,type,lat,lon,product,unit,capacity,stock,open_periods,open_from,open_cycle,served_by
007,=1+1,customer,52.4,13.1,oil,litres,20.5,1,1 3,2026-01-05,4,W
007,=1+1,customer,52.4,13.1,gas,kg,9,0,1 3,2026-01-05,4,W
7,Idle,customer,52.3,13.2,,,,,none,,,
W,Depot,warehouse,52.5,13.4,,,,,,,,`;
  await importTable(owner, original, 'sites', sites);
  await importTable(owner, original, 'demand', 'site,product,2026-01-05,2026-01-12\n007,oil,1.25,\n007,gas,-1,0\n');
  await importTable(owner, original, 'distances', 'from,to,km\nW,007,3.5\n007,W,4\nW,7,6\n');
  const workbook = await download(`/api/networks/${original}/export.xlsx`);
  expect((await importTable(owner, original, 'file', workbook)).report).toMatchObject({
    added: 0,
    changed: 0,
    unchanged: 12,
  });

  const copy = await emptyNetwork(owner, teamId);
  expect((await importTable(owner, copy, 'file', workbook)).report.added).toBe(12);
  const again = await download(`/api/networks/${copy}/export.xlsx`);
  expect(readSites(again).records).toEqual(readSites(workbook).records);
  expect(readSites(again).records[1]).toMatchObject({
    name: '=1+1',
    product: 'gas',
    unit: 'kg',
    servedBy: 'W',
    openPeriods: [1, 3],
    openFrom: '2026-01-05',
    openCycle: 4,
  });
});

it('has templates that import as they are', async () => {
  const network = await emptyNetwork(owner, teamId);
  expect(listTables(await download('/api/templates/network.xlsx')).map(({ kind }) => kind)).toEqual([
    'sites',
    'demand',
  ]);
  for (const kind of ['sites', 'demand', 'stock', 'distances']) {
    const { report } = await importTable(owner, network, kind, await download(`/api/templates/${kind}.csv`));
    expect(report).toMatchObject({ skipped: 0, warnings: [] });
  }
});

it('exports to any member and to nobody else', async () => {
  const viewer = await addMember(owner, teamId, 'VIEWER');
  for (const path of [`/api/plans/${planId}/export.json`, `/api/networks/${networkId}/export.xlsx`]) {
    const replies = await Promise.all([viewer, outsider, new Client(server.url)].map((client) => client.fetch(path)));
    expect(replies.map(({ status }) => status)).toEqual([200, 404, 403]);
  }
});

describe('an upload', () => {
  const upload = (client, body, headers = {}) =>
    client.fetch(`/api/networks/${networkId}/uploads?fileName=big.csv`, { method: 'POST', body, headers });

  it('is stored in pieces, imported whole, and reports its progress', async () => {
    const {
      upload: { id },
    } = await (
      await upload(owner, `site,date,quantity,note\n${`A,2026-06-01,1,${'x'.repeat(200)}\n`.repeat(12_000)}`)
    ).json();
    const updates = owner.subscribe('subscription ($id: ID!) { uploadUpdated(id: $id) { progress } }', { id });
    expect((await updates.next()).value.data.uploadUpdated.progress).toBe(0);
    expect((await owner.mutate('demandImport', { networkId, uploadId: id }, REPORT)).report).toMatchObject({
      rowsRead: 12_000,
      added: 1,
    });
    for await (const { data } of updates) if (data.uploadUpdated.progress === 1) break;

    const elsewhere = await emptyNetwork(owner, teamId);
    expect((await owner.attempt('demandImport', { networkId: elsewhere, uploadId: id })).errors[0].code).toBe(
      'NOT_FOUND',
    );
    expect(await outsider.query('query ($id: ID!) { upload(id: $id) { fileName } }', { id })).toEqual({ upload: null });
  });

  it('is refused from outsiders and other sites, and when empty', async () => {
    expect((await upload(outsider, 'a')).status).toBe(404);
    expect((await upload(owner, 'a', { origin: 'https://other.example' })).status).toBe(403);
    expect((await upload(owner, '')).status).toBe(400);
  });

  it('is refused once it outgrows the limit, if it states no size, and leaves nothing', async () => {
    const before = await sql(server.databaseUrl, 'SELECT count(*) FROM "UploadChunk"');
    const megabyte = Buffer.alloc(2 ** 20, 'a');
    const body = Readable.from(Array(LIMITS.fileBytes / megabyte.length + 1).fill(megabyte));
    const response = await owner.fetch(`/api/networks/${networkId}/uploads`, { method: 'POST', body, duplex: 'half' });
    expect(response.status).toBe(413);
    expect(await sql(server.databaseUrl, 'SELECT count(*) FROM "UploadChunk"')).toEqual(before);
  });

  it('is refused for its size before it is sent', async () => {
    const headers = { ...owner.headers, 'content-length': LIMITS.fileBytes + 1 };
    const sending = request(`${server.url}/api/networks/${networkId}/uploads`, { method: 'POST', headers });
    sending.flushHeaders();
    const { statusCode } = await new Promise((resolve) => sending.on('response', resolve).on('error', () => {}));
    sending.destroy();
    expect(statusCode).toBe(413);
  });
});
