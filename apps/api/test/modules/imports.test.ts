import { writeWorkbook } from '@tideover/tables';
import { beforeAll, describe, expect, it } from 'vitest';
import { useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { base64, emptyNetwork, importTable, REPORT } from '../support/files.ts';
import { addMember, newPlan, newScenario, newTeam } from '../support/team.ts';

const SITES =
  'id,name,type,x,y,capacity,stock\nW,Depot,warehouse,0,0,,\n007,Bond,customer,10,0,20,1\n7,Seven,customer,0,10,30,2\n';
const DEMAND = 'site,date,quantity\n007,2026-01-05,0.1\n007,2026-01-05,0.2\n7,2026-01-12,5\n';

const server = useServer();
let owner, teamId;
beforeAll(async () => void ({ owner, teamId } = await newTeam(server.url)));

async function network(...files: [kind: string, content: string][]) {
  const id = await emptyNetwork(owner, teamId);
  const lines = async (text: string) =>
    (await sql(server.databaseUrl, text, [id])).map((row) => Object.values(row).join(' '));
  const points = `FROM "StockPoint" p JOIN "Site" s ON s.id = p."siteId" JOIN "Product" i ON i.id = p."productId"`;
  const handle = {
    id,
    load: (kind, content, options = {}) => importTable(owner, id, kind, content, options),
    attempt: (name, content, options = {}) =>
      owner.attempt(name, { networkId: id, base64: base64(content), ...options }, REPORT),
    revision: () => lines('SELECT revision FROM "Network" WHERE id = $1'),
    sites: () =>
      lines('SELECT "externalId", name FROM "Site" WHERE "networkId" = $1 AND "archivedAt" IS NULL ORDER BY 1'),
    stock: () =>
      lines(
        `SELECT s."externalId" s, i."externalId" i, capacity, stock ${points} WHERE s."networkId" = $1 AND i."archivedAt" IS NULL ORDER BY 1, 2`,
      ),
    demand: () =>
      lines(`SELECT s."externalId" s, i."externalId" i, date::text, quantity ${points} JOIN "Demand" d ON d."stockPointId" = p.id
             WHERE s."networkId" = $1 ORDER BY 1, 2, 3`),
    distances: () =>
      lines(`SELECT s."externalId" s, t."externalId" t, distance FROM "DistanceRow" r JOIN "Site" s ON s.id = r."siteId",
             unnest("toSiteIds", distances) AS way(id, distance) JOIN "Site" t ON t.id = way.id WHERE s."networkId" = $1 ORDER BY 1, 2`),
  };
  for (const [kind, content] of files) await handle.load(kind, content);
  return handle;
}

const undo = (imported) => owner.attempt('importUndo', { importId: imported.import.id }, 'import { undoneAt }');

describe('importing', () => {
  it('keeps ids as text, adds a day’s lines exactly, and leads to a plan', async () => {
    const north = await network(['sites', SITES]);
    expect((await north.load('demand', DEMAND)).report).toMatchObject({ rowsRead: 3, added: 2, changed: 0 });
    expect(await north.demand()).toEqual(['007 default 2026-01-05 0.3', '7 default 2026-01-12 5']);
    expect(await newPlan(owner, await newScenario(owner, north.id))).toBeTruthy();
  });

  it('changes nothing the second time, not even the revision', async () => {
    const north = await network(['sites', SITES], ['demand', DEMAND]);
    const revision = await north.revision();
    expect(await north.load('sites', SITES)).toMatchObject({
      import: null,
      report: { added: 0, changed: 0, unchanged: 3 },
    });
    expect(await north.load('demand', DEMAND)).toMatchObject({
      import: null,
      report: { added: 0, changed: 0, unchanged: 2 },
    });
    expect(await north.revision()).toEqual(revision);
  });

  it('stores nothing of a file with one bad row, and names the row', async () => {
    const north = await network(['sites', SITES]);
    const { errors } = await north.attempt('demandImport', `${DEMAND}7,2026-01-19,lots\n`);
    expect(errors).toEqual([
      { code: 'INVALID', field: null, message: 'Row 5, column "quantity": "lots" is not a number.' },
    ]);
    expect(await north.demand()).toEqual([]);
  });

  it('previews what would be added, changed and skipped, without doing it', async () => {
    const north = await network(['sites', SITES], ['demand', DEMAND]);
    const before = [await north.demand(), await north.revision()];
    const { report } = await north.attempt(
      'importPreview',
      'site,date,quantity\n7,2026-01-12,6\n7,2026-01-19,1\nX,2026-01-19,1\n',
    );
    expect(report).toMatchObject({
      added: 1,
      changed: 1,
      skipped: 1,
      warnings: [{ code: 'unknown-sites', rows: [4] }],
    });
    expect(report.tables).toMatchObject([{ kind: 'DEMAND', changes: ['7 on 2026-01-12: 5 → 6'] }]);
    expect([await north.demand(), await north.revision()]).toEqual(before);
  });

  it('lets no return lower a sale, and no empty cell erase one', async () => {
    const north = await network(['sites', SITES], ['demand', 'site,date,quantity\n7,2026-01-05,-2\n7,2026-01-05,5\n']);
    await north.load('demand', 'site,2026-01-05,2026-01-12\n7,,\n007,1,2\n');
    expect((await north.demand()).slice(2)).toEqual(['7 default 2026-01-05 5', '7 default 2026-01-12 ']);
  });

  it('asks which comes first in an ambiguous date', async () => {
    const north = await network(['sites', SITES]);
    const file = 'site,date,quantity\n7,01/02/2026,4\n';
    const { report } = await north.attempt('importPreview', file);
    expect(report.tables[0].choices).toEqual([
      { option: 'dateOrder', assumed: null, answers: [{ value: 'DAY_FIRST' }, { value: 'MONTH_FIRST' }] },
    ]);
    await north.load('demand', file, { dateOrder: 'DAY_FIRST' });
    expect(await north.demand()).toEqual(['7 default 2026-02-01 4']);
  });

  it('remembers a corrected mapping for the next file', async () => {
    const north = await network(['sites', SITES]);
    expect((await north.attempt('demandImport', 'site,date,in,out\n7,2026-01-05,1,2\n')).errors[0].message).toContain(
      '"in", "out"',
    );
    await north.load('demand', 'site,date,in,out\n7,2026-01-05,1,2\n', {
      mapping: [{ field: 'quantity', column: 'out' }],
    });
    await north.load('demand', 'site,date,in,out\n7,2026-01-12,3,4\n');
    expect(await north.demand()).toEqual(['7 default 2026-01-05 2', '7 default 2026-01-12 4']);
  });

  it('clears a value for an empty cell, and keeps it for a missing column', async () => {
    const north = await network(['sites', SITES], ['sites', 'id,stock\n007,\n7,9\n']);
    expect(await north.stock()).toEqual(['007 default 20 ', '7 default 30 9']);
    expect(await north.sites()).toEqual(['007 Bond', '7 Seven', 'W Depot']);
  });

  it('sets stock from the latest count', async () => {
    const north = await network(['sites', SITES], ['stock', 'site,date,count\n7,2026-01-12,8\n7,2026-01-05,3\n']);
    expect(await north.stock()).toEqual(['007 default 20 1', '7 default 30 8']);
  });

  it('takes a triangular matrix for both directions', async () => {
    const north = await network(['sites', SITES], ['distances', ',W,007,7\nW,0,,\n007,11,0,\n7,12,15,0\n']);
    expect(await north.distances()).toEqual(['007 7 15', '007 W 11', '7 007 15', '7 W 12', 'W 007 11', 'W 7 12']);
  });

  it('imports all sheets of a workbook, or none', async () => {
    const sites = { name: 'Kunden', columns: ['Kunde', 'x', 'y', 'Kapazität'], rows: [['A', 1, 2, 10]] };
    const demand = (quantity) => ({
      name: '2026',
      columns: ['Kunde', 'Datum', 'Menge'],
      rows: [['A', { date: '2026-01-05' }, quantity]],
    });
    const north = await network();
    const { errors } = await north.attempt('fileImport', writeWorkbook([demand('viel'), sites]));
    expect(errors[0].message).toBe('Sheet "2026". Row 2, column "Menge": "viel" is not a number.');
    const twice = await north.attempt('fileImport', writeWorkbook([demand(3), sites, { ...demand(3), name: 'Copy' }]));
    expect(twice.errors[0].message).toContain('Leave one sheet out');
    expect(await north.sites()).toEqual([]);
    await north.load('file', writeWorkbook([demand(3), sites]));
    expect(await north.demand()).toEqual(['A default 2026-01-05 3']);
  });
});

describe('products', () => {
  const TWO = 'site,product,date,quantity\n7,oil,2026-01-05,1\n7,gas,2026-01-05,2\n';

  it('gives the sites’ capacities to the product that demand names', async () => {
    const north = await network(['sites', SITES], ['demand', 'site,product,date,quantity\n7,oil,2026-01-05,1\n']);
    expect(await north.stock()).toEqual(['007 oil 20 1', '7 oil 30 2']);
  });

  it('never sums two products, and asks which one an unnamed row means', async () => {
    const north = await network(['sites', SITES], ['demand', TWO]);
    expect(await north.demand()).toEqual(['7 gas 2026-01-05 2', '7 oil 2026-01-05 1']);
    expect(await north.stock()).toEqual(['7 gas 30 2', '7 oil 30 2']);
    expect((await north.attempt('demandImport', DEMAND)).errors[0].message).toContain('several products');
    expect((await north.load('demand', DEMAND, { product: 'gas' })).report.added).toBe(2);
  });

  it('undoes the naming of products', async () => {
    const north = await network(['sites', SITES]);
    expect((await undo(await north.load('demand', TWO))).errors).toEqual([]);
    expect(await north.stock()).toEqual(['007 default 20 1', '7 default 30 2']);
  });
});

describe('undoing', () => {
  it('goes back step by step to an empty network', async () => {
    const north = await network();
    const state = async () => [await north.sites(), await north.stock(), await north.demand(), await north.distances()];
    const steps = [];
    for (const [kind, content] of [
      ['sites', SITES],
      ['demand', DEMAND],
      ['distances', 'from,to,km\nW,7,3\n'],
      ['demand', 'site,date,quantity\n7,2026-01-12,9\n7,2026-01-19,1\n'],
      ['distances', 'from,to,km\nW,7,4\nW,007,5\n'],
      ['sites', 'id,name,capacity\n7,Renamed,35\nN,New,5\n'],
    ]) {
      steps.unshift({ before: await state(), imported: await north.load(kind, content) });
    }
    for (const { before, imported } of steps) {
      expect((await undo(imported)).errors).toEqual([]);
      expect(await state()).toEqual(before);
    }
    expect((await undo(steps[0].imported)).errors[0].code).toBe('CONFLICT');
  });

  it('refuses to lose what came later', async () => {
    const north = await network();
    const [sites, demand] = [await north.load('sites', SITES), await north.load('demand', DEMAND)];
    await north.load('demand', 'site,date,quantity\n7,2026-01-12,9\n');
    expect((await undo(demand)).errors[0]).toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('“Seven” on 2026-01-12'),
    });
    expect((await undo(sites)).errors[0].code).toBe('CONFLICT');
    expect(await north.demand()).toEqual(['007 default 2026-01-05 0.3', '7 default 2026-01-12 9']);
  });

  it('archives sites that a scenario may use, and a new import restores them', async () => {
    const north = await network(['sites', SITES], ['demand', DEMAND]);
    const extra = 'id,x,y,capacity\nN,5,5,10\n';
    const imported = await north.load('sites', extra);
    await newScenario(owner, north.id);
    expect((await undo(imported)).errors).toEqual([]);
    expect(await north.sites()).not.toContain('N N');
    expect((await north.load('sites', extra)).report.added).toBe(1);
    expect(await north.sites()).toContain('N N');
  });
});

it('lets only planners of the team import and undo', async () => {
  const north = await network();
  const importId = (await north.load('sites', SITES)).import.id;
  const [viewer, { owner: outsider }] = [await addMember(owner, teamId, 'VIEWER'), await newTeam(server.url)];
  for (const [client, code] of [
    [viewer, 'FORBIDDEN'],
    [outsider, 'NOT_FOUND'],
  ]) {
    for (const name of [
      'sitesImport',
      'demandImport',
      'stockImport',
      'distancesImport',
      'fileImport',
      'importPreview',
    ]) {
      expect((await client.attempt(name, { networkId: north.id, base64: base64(SITES) })).errors[0].code).toBe(code);
    }
    expect((await client.attempt('importUndo', { importId })).errors[0].code).toBe(code);
  }
  const query = 'query ($importId: ID!) { import(id: $importId) { fileName authorName } }';
  expect(await outsider.query(query, { importId })).toEqual({ import: null });
  expect(await viewer.query(query, { importId })).toEqual({ import: { fileName: 'sites.csv', authorName: 'Owner' } });
});
