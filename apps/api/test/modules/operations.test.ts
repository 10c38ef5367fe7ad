import { beforeAll, beforeEach, expect, it } from 'vitest';
import { useServer } from '../support/api.ts';
import { importTable } from '../support/files.ts';
import { approvedPlan, newNetwork, newPlan, newScenario, newTeam, SETTINGS } from '../support/team.ts';

const server = useServer();
let owner, teamId, networkId, siteIds, key;

beforeAll(async () => {
  ({ owner, teamId } = await newTeam(server.url));
  await owner.mutate('teamUpdate', { teamId, allowSelfApproval: true });
});

const approved = (scenarioId) => approvedPlan(owner, scenarioId);

beforeEach(async () => {
  ({ networkId, siteIds } = await newNetwork(owner, teamId));
  key = { planId: await approved(await newScenario(owner, networkId)), period: 1 };
});

// Every site opens with 1. A is 4 short, and only B has stock to spare.
const WEEK = [
  { site: 'A', delivered: 2, demand: 7 },
  { site: 'B', delivered: 19, demand: 0.5 },
  { site: 'C', delivered: 0, demand: 1 },
  { site: 'D', delivered: 0, demand: 1, counted: 3 },
];
const LEDGER = 'ledger { fillRate cost { holding transfers shortage } lines { lost closing } }';
const act = async (name, input, fields = 'id') =>
  (await owner.mutate(name, { ...key, ...input }, `operation { ${fields} }`)).operation;
const suggest = async () =>
  (await act('transfersSuggest', {}, 'transfers { id from { externalId } to { externalId } quantity cost status }'))
    .transfers;

async function networkNow() {
  const { network } = await owner.query(`{ network(id: "${networkId}") {
    scenarios { totalCount } sites(kind: CUSTOMER) { nodes { stockPoint { stock } } } demand(from: "2026-05-25") { nodes { quantity } } } }`);
  return {
    scenarios: network.scenarios.totalCount,
    stock: network.sites.nodes.map((site) => site.stockPoint.stock),
    demand: network.demand.nodes.map((row) => row.quantity).sort(),
  };
}

it('covers a shortage by a transfer, and moves stock and history on once', async () => {
  await act('actualsRecord', { lines: WEEK });
  const transfers = await suggest();
  // The fee is 10, and 4 units go 10 km at 0.2.
  expect(transfers).toMatchObject([{ from: { externalId: 'B' }, to: { externalId: 'A' }, quantity: 4, cost: 18 }]);
  await act('transferDecide', { transferId: transfers[0].id, accept: true });

  const [closed, again] = await Promise.all(
    [1, 2].map(() => act('periodClose', {}, `${LEDGER} nextScenario { id startsOn }`)),
  );
  expect(again).toEqual(closed);
  expect(closed.ledger).toMatchObject({
    fillRate: 1,
    cost: { holding: expect.closeTo(1.85), transfers: 18, shortage: 0 },
  });
  expect(await networkNow()).toEqual({ scenarios: 2, stock: [0, 15.5, 0, 3], demand: [0.5, 1, 1, 7] });

  const next = await approved(closed.nextScenario.id);
  const { plan, old } = await owner.query(
    `{ plan(id: "${next}") { startsOn sites { stock } } old: plan(id: "${key.planId}") { status } }`,
  );
  expect(plan).toEqual({ startsOn: '2026-06-01', sites: [0, 15.5, 0, 3].map((stock) => ({ stock })) });
  expect(old.status).toBe('SUPERSEDED');
});

it('counts the sale as lost when the transfer is rejected, and does not offer it again', async () => {
  await act('actualsRecord', { lines: WEEK });
  await act('transferDecide', { transferId: (await suggest())[0].id, accept: false });
  expect(await suggest()).toMatchObject([{ status: 'REJECTED' }]);
  const { ledger } = await act('periodClose', {}, LEDGER);
  expect(ledger).toMatchObject({ fillRate: expect.closeTo(5.5 / 9.5), cost: { transfers: 0, shortage: 200 } });
});

it('will not close with a transfer that its sender could not have made', async () => {
  await act('actualsRecord', { lines: WEEK });
  await act('transferDecide', { transferId: (await suggest())[0].id, accept: true });
  await act('actualsRecord', { lines: [{ site: 'B', delivered: 0 }] });
  expect((await owner.attempt('periodClose', key)).errors[0].message).toContain('Depot B sends more than it had');
  expect((await networkNow()).stock).toEqual([1, 1, 1, 1]);
});

it('assumes no delivery that the warehouse cannot supply, or that is under the smallest drop', async () => {
  for (const siteId of [siteIds.A, siteIds.B, siteIds.C, siteIds.D])
    await owner.mutate('customerUpdate', { siteId, stockPoint: { minDrop: 19 } });
  key.planId = await approved(await newScenario(owner, networkId));
  await owner.mutate('warehouseUpdate', { siteId: siteIds.W, stockPoint: { stock: 25 } });
  const { ledger } = await act('periodClose', {}, 'ledger { lines { delivered } }');
  expect(ledger.lines.map((line) => line.delivered).sort()).toEqual([0, 0, 0, 19]);
});

it('takes demand from a file or from the imported history', async () => {
  await owner.mutate('demandUpsert', { networkId, lines: [{ site: 'C', date: '2026-05-27', quantity: 2 }] });
  const base64 = Buffer.from('site;delivered;demand\nA;9;1,5\nB;8;0\n').toString('base64');
  const { ledger } = await act(
    'actualsImport',
    { base64, figure: 'DEMAND' },
    'ledger { lines { demand recorded { delivered } } }',
  );
  expect(ledger.lines.map((line) => line.demand)).toEqual([1.5, 0, 2, 0]);
  expect(ledger.lines[0].recorded.delivered).toBeNull();
});

it('refuses stale figures, a period out of turn, and a closed one', async () => {
  const code = async (name, input) => (await owner.attempt(name, { ...key, ...input })).errors[0]?.code;
  await act('actualsRecord', { lines: WEEK, version: 0 });
  expect(await code('actualsRecord', { lines: WEEK, version: 0 })).toBe('CONFLICT');
  expect(await code('actualsRecord', { lines: [{ site: 'A', demand: 2, read: { demand: null } }] })).toBe('CONFLICT');
  expect(await code('actualsRecord', { lines: [{ site: 'A', counted: 2, read: { counted: null } }] })).toBeUndefined();
  expect(await code('periodClose', { period: 2 })).toBe('CONFLICT');
  await act('periodClose', {});
  expect(await code('actualsRecord', { lines: WEEK })).toBe('CONFLICT');
  expect(await code('periodClose', { period: 2 })).toBeUndefined();
});

it('offers the next donor once the nearest is rejected', async () => {
  await act('actualsRecord', { lines: [...WEEK, { site: 'C', delivered: 19, demand: 0.5 }] });
  const [first] = await suggest();
  await act('transferDecide', { transferId: first.id, accept: false });
  expect((await suggest()).map(({ from, status }) => `${from.externalId} ${status}`)).toEqual([
    'B REJECTED',
    'C SUGGESTED',
  ]);
});

it('adds up a file’s dated lines within the period, under a site’s new id', async () => {
  await owner.mutate('customerUpdate', { siteId: siteIds.A, externalId: 'A2' });
  const file = 'site,date,quantity\nA2,2026-05-25,5\nA2,2026-05-27,3\nA2,2026-05-27,2\nA2,2026-06-01,9';
  const input = { ...key, base64: Buffer.from(file).toString('base64'), figure: 'DEMAND' };
  const { operation, warnings } = await owner.mutate(
    'actualsImport',
    input,
    'warnings operation { ledger { lines { demand } } }',
  );
  expect(operation.ledger.lines[0].demand).toBe(10);
  expect(warnings).toContain('Rows for other dates or products were left out: 1.');
});

it('does not count a week twice when its order lines arrive after it was closed', async () => {
  await act('actualsRecord', { lines: [{ site: 'A', demand: 10 }] });
  await act('periodClose', {});
  const lines = [
    { site: 'A', date: '2026-05-26', quantity: 4 },
    { site: 'A', date: '2026-05-28', quantity: 6 },
  ];
  await owner.mutate('demandUpsert', { networkId, lines });
  expect((await networkNow()).demand).toEqual([4, 6]);
});

it.for([
  ['later in the week', 'A,2026-05-26,4\nA,2026-05-28,6', [4, 6]],
  ['from its first day', 'A,2026-05-25,4\nA,2026-05-28,6', [4, 6]],
  ['all on its first day', 'A,2026-05-25,10\nA,2026-05-28,0', [0, 10]],
])('has a closed week’s total back when an import of its lines is undone: %s', async ([, rows, imported]) => {
  await act('actualsRecord', { lines: [{ site: 'A', demand: 10 }] });
  await act('periodClose', {});
  const importLines = async (text) =>
    (await importTable(owner, networkId, 'demand', `site,date,quantity\n${text}`)).import.id;
  const importId = await importLines(rows);
  expect((await networkNow()).demand).toEqual(imported);
  await owner.mutate('importUndo', { importId });
  expect((await networkNow()).demand).toEqual([10]);
  // It is a total still, and so gives way again.
  await importLines('A,2026-05-29,7');
  expect((await networkNow()).demand).toEqual([7]);
});

it('does not undo an import whose row has since become a closed week’s total', async () => {
  const imported = await importTable(owner, networkId, 'demand', 'site,date,quantity\nA,2026-05-25,10');
  await act('actualsRecord', { lines: [{ site: 'A', demand: 10 }] });
  await act('periodClose', {});
  expect((await owner.attempt('importUndo', { importId: imported.import.id })).errors).toMatchObject([
    { code: 'CONFLICT' },
  ]);
});

it('keeps a site from giving under its new id, in its scenario and in the next', async () => {
  const settings = { ...SETTINGS, transfers: { fixed: 10, neverGive: ['B', 'C'] } };
  key.planId = await approved(await newScenario(owner, networkId, { settings }));
  await owner.mutate('customerUpdate', { siteId: siteIds.B, externalId: 'B2' });
  const list = 'settings { transfers { neverGive } }';
  const { nextScenario } = await act('periodClose', {}, `nextScenario { ${list} parent { ${list} } }`);
  for (const each of [nextScenario, nextScenario.parent])
    expect(each.settings.transfers.neverGive).toEqual(['B2', 'C']);
});

it('leaves this week to its plan when next week’s is approved early, and has it closed first', async () => {
  await act('actualsRecord', { lines: WEEK });
  const next = { planId: await approved(await newScenario(owner, networkId, { startsOn: '2026-06-01' })), period: 1 };
  expect((await owner.attempt('periodClose', next)).errors[0].message).toContain('Close the period of 2026-05-25');
  await act('periodClose', {});
  expect((await owner.attempt('periodClose', { ...key, period: 2 })).errors[0].message).toContain('taken over');
  await owner.mutate('periodClose', next);
});

it('moves only its own warehouse’s calendar on', async () => {
  const { site } = await owner.mutate('warehouseCreate', { networkId, externalId: 'W2', x: -11, y: 0 }, 'site { id }');
  key.planId = await approved(await newScenario(owner, networkId, { warehouseId: siteIds.W }));
  await act('actualsRecord', { lines: WEEK.slice(0, 3) });
  await act('periodClose', {});
  const startOf = async (warehouseId) => {
    const planId = await newPlan(owner, await newScenario(owner, networkId, { warehouseId }));
    return (await owner.query(`{ plan(id: "${planId}") { startsOn } }`)).plan.startsOn;
  };
  expect([await startOf(siteIds.W), await startOf(site.id)]).toEqual(['2026-06-01', '2026-05-25']);
});
