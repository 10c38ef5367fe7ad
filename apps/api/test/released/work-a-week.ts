import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../support/api.ts';
import { importTable } from '../support/files.ts';
import { periodsOf } from '../support/plans.ts';
import { addMember, followSolve, newNetwork, newPlan, newScenario, newTeam, SETTINGS } from '../support/team.ts';

const SITES = 'id,open_periods,pack_size,min_stock\nC,,2,1\nD,1,,\n';
const DISTANCES = ',W,A,B,C,D\nW,0,,,,\nA,11,0,,,\nB,15,10,0,,\nC,12,15,11,0,\nD,10,21,23,15,0\n';
const WEEK = [
  { site: 'A', delivered: 2, demand: 7 },
  { site: 'B', delivered: 19, demand: 0.5 },
  { site: 'C', delivered: 0, demand: 1, counted: 3 },
];

const idOf = async (client: Client, name: string, input: object, field: string) =>
  (await client.mutate(name, input, `${field} { id }`))[field].id;

/** Uses every part of the product that stores something. A new table or a new kind of stored JSON belongs here. */
export async function workAWeek(url: string, receiverUrl: string, stopWorker: () => Promise<void>) {
  const { owner, teamId } = await newTeam(url);
  const [planner, approver] = [await addMember(owner, teamId, 'PLANNER'), await addMember(owner, teamId, 'APPROVER')];
  await owner.mutate('teamUpdate', { teamId, locale: 'de-DE', currency: 'EUR' });
  await owner.mutate('invitationCreate', { teamId, email: 'guest@example.test', role: 'VIEWER' });
  await owner.mutate('webhookCreate', { teamId, url: receiverUrl, events: ['PLAN_SUBMITTED', 'PLAN_APPROVED'] });
  const { token } = await owner.mutate('apiKeyCreate', { teamId, name: 'ERP', role: 'PLANNER' }, 'token');

  const { networkId, siteIds } = await newNetwork(planner, teamId);
  const importId = async (kind: string, file: string, options = {}) =>
    (await importTable(planner, networkId, kind, file, options)).import.id;
  await importId('sites', SITES);
  await planner.mutate('importUndo', { importId: await importId('stock', 'site,stock\nA,9\n') });
  const importIds = [
    await importId('distances', DISTANCES),
    await importId('demand', 'site,date,in,out\nA,2026-05-18,1,4.5\nB,2025-12-29,1,-2\n', {
      mapping: [{ field: 'quantity', column: 'out' }],
    }),
  ];
  const { site } = await planner.query(`{ site(id: "${siteIds.B}") { stockPoint { id } } }`);
  const override = { stockPointId: site.stockPoint.id, date: '2026-06-08', mean: 3, knownOrder: 2, note: 'Fair' };
  await planner.mutate('forecastOverrideSet', override);

  const scenarioId = await newScenario(planner, networkId, {
    name: 'Früh',
    settings: { ...SETTINGS, transfers: { ...SETTINGS.transfers, neverGive: ['D'] } },
    overrides: { demandFactor: 1.1, sites: [{ siteId: siteIds.B, openPeriods: [1], minStock: 2 }] },
  });
  const planId = await newPlan(planner, scenarioId);
  await planner.mutate('planSubmit', { planId, comment: '@Owner this is next week’s.' });
  await approver.mutate('planRequestChanges', { planId, comment: 'Keep the round to A and B.' });
  const locks = [
    { kind: 'FIX_QUANTITY', period: 1, site: 'A', quantity: 5 },
    { kind: 'FORBID_VISIT', period: 2, site: 'A' },
    { kind: 'REQUIRE_VISIT', period: 1, site: 'B' },
    { kind: 'FREEZE_ROUTE', period: 1, stops: [{ site: 'D', quantity: 8 }] },
  ];
  const periods = periodsOf([{ A: 5, B: 10 }, { D: 8 }], [{ C: 6 }]);
  await planner.mutate('planSave', { planId, version: 1, periods, locks, note: 'As asked' });
  const threadId = await idOf(approver, 'threadCreate', { planId, period: 1, route: 0, body: 'Why ten?' }, 'thread');
  await planner.mutate('commentCreate', { threadId, body: 'B is shut in the second week.' });
  await approver.mutate('threadResolve', { threadId });
  await planner.mutate('planSubmit', { planId });
  await approver.mutate('planApprove', { planId, version: 2 });

  const first = { planId, period: 1 };
  await planner.mutate('actualsRecord', { ...first, lines: WEEK });
  const { operation } = await planner.mutate('transfersSuggest', first, 'operation { transfers { id } }');
  await planner.mutate('transferDecide', { ...first, transferId: operation.transfers[0].id, accept: true });
  const closed = await planner.mutate('periodClose', first, 'operation { nextScenario { id } }');
  const nextId = closed.operation.nextScenario.id;
  const inForceId = await newPlan(planner, nextId);
  await planner.mutate('planSubmit', { planId: inForceId });
  await approver.mutate('planApprove', { planId: inForceId, version: 1 });
  await planner.mutate('actualsRecord', { planId: inForceId, period: 1, lines: [{ site: 'A', demand: 2 }] });
  await planner.mutate('shareLinkCreate', { planId: inForceId });

  const overfull = [{ kind: 'FIX_QUANTITY', period: 1, site: 'A', quantity: 500 }];
  const draftId = await idOf(planner, 'planCopy', { planId: inForceId, locks: overfull }, 'plan');
  await followSolve(
    planner,
    await idOf(planner, 'planSolve', { planId: draftId, version: 1, iterations: 50 }, 'solve'),
  );

  const axes = [{ setting: 'FLEET_SIZE', values: [1, 2] }];
  await planner.mutate('studyStart', { scenarioId: nextId, axes, iterations: 50 });
  const backtestId = await idOf(
    planner,
    'backtestStart',
    { scenarioId: nextId, periods: 2, iterations: 50 },
    'backtest',
  );
  for (let isIdle = false; !isIdle; await sleep(300)) {
    const { backtest, team } = await owner.query(`{ backtest(id: "${backtestId}") { finishedAt failure }
      team(id: "${teamId}") { openSolves { id } webhooks { deliveries { nodes { status } } } } }`);
    if (backtest.failure) throw new Error(backtest.failure);
    const isSent = team.webhooks[0].deliveries.nodes.every(({ status }) => status !== 'PENDING');
    isIdle = backtest.finishedAt && team.openSolves.length === 0 && isSent;
  }

  // What is still in hand when the server is stopped for an upgrade.
  await stopWorker();
  importIds.push(await importId('sites', 'id,name\nC,Harbour\n'));
  const erp = new Client(url, { authorization: `Bearer ${token}` });
  const queued = { scenarioId: nextId, iterations: 50, idempotencyKey: '2026-W23' };
  const solveId = await idOf(erp, 'solveStart', queued, 'solve');
  const body = 'site,date,quantity\nD,2025-12-22,3\n';
  const upload = await planner.fetch(`/api/networks/${networkId}/uploads?fileName=late.csv`, { method: 'POST', body });
  const uploadId = (await upload.json()).upload.id;

  const ids = { teamId, networkId, siteIds, planId, inForceId, draftId, importIds, solveId, uploadId };
  return { owner, ids, queued };
}
