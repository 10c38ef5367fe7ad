import { beforeAll, beforeEach, expect, it } from 'vitest';
import { useServer } from '../support/api.ts';
import { base64, importTable } from '../support/files.ts';
import { periodsOf } from '../support/plans.ts';
import { approvedPlan, newNetwork, newPlan, newScenario, newTeam, SETTINGS } from '../support/team.ts';

const server = useServer();
let owner, teamId, networkId, siteIds;
beforeAll(async () => {
  ({ owner, teamId } = await newTeam(server.url));
  await owner.mutate('teamUpdate', { teamId, allowSelfApproval: true });
});
beforeEach(async () => void ({ networkId, siteIds } = await newNetwork(owner, teamId)));

const settings = { ...SETTINGS, horizon: 3 };
const change = (calendar) => owner.attempt('customerUpdate', { siteId: siteIds.A, ...calendar });
const calendar = async () =>
  (await owner.query(`{ site(id: "${siteIds.A}") { openPeriods openFrom openCycle } }`)).site;

/** The plan's periods in which A may not be visited. */
async function shutIn(planId) {
  const periods = periodsOf([{ A: 1 }], [{ A: 1 }], [{ A: 1 }]);
  const { preview } = await owner.mutate(
    'planPreview',
    { planId, periods },
    'preview { brokenRules { period message } }',
  );
  return preview.brokenRules.filter(({ message }) => message.includes('closed')).map(({ period }) => period);
}

async function closeFirst(planId) {
  const fields = 'operation { nextScenario { id overrides { sites { openPeriods } } } }';
  return (await owner.mutate('periodClose', { planId, period: 1 }, fields)).operation.nextScenario;
}

it('counts from its date, whenever a plan starts, and repeats both ways', async () => {
  // A Wednesday in the second week of a plan that starts on 2026-05-25.
  await change({ openPeriods: [1], openFrom: '2026-06-03', openCycle: 2 });
  const from = async (startsOn) =>
    shutIn(await newPlan(owner, await newScenario(owner, networkId, { settings, startsOn })));
  expect([await from('2026-05-25'), await from('2026-06-15')]).toEqual([[1, 3], [2]]);
});

it('takes its date and cycle from the first plan approved, and so does not slip when a period is closed', async () => {
  const file = 'id,open_periods\nA,1 3\n';
  await importTable(owner, networkId, 'sites', file);
  const planId = await approvedPlan(owner, await newScenario(owner, networkId, { settings }));
  expect(await shutIn(planId)).toEqual([2]);
  expect(await calendar()).toEqual({ openPeriods: [1, 3], openFrom: '2026-05-25', openCycle: 3 });

  expect((await importTable(owner, networkId, 'sites', file)).import).toBeNull();
  expect(await shutIn(await newPlan(owner, (await closeFirst(planId)).id))).toEqual([1]);
});

it('is not undone into a list that its cycle cannot hold', async () => {
  await change({ openPeriods: [1, 10] });
  const imported = await importTable(owner, networkId, 'sites', 'id,open_periods\nA,1 3\n');
  await approvedPlan(owner, await newScenario(owner, networkId, { settings }));
  const { errors } = await owner.attempt('importUndo', { importId: imported.import.id }, 'import { undoneAt }');
  expect(errors).toMatchObject([{ message: expect.stringContaining('The calendar of') }]);
  expect(await calendar()).toMatchObject({ openPeriods: [1, 3], openCycle: 3 });
});

it('keeps its date through other changes, but not for a new list', async () => {
  await change({ openPeriods: [3, 1], openFrom: '2026-06-01', openCycle: 4 });
  await change({ name: 'Harbour', openPeriods: [1, 3] });
  expect(await calendar()).toEqual({ openPeriods: [1, 3], openFrom: '2026-06-01', openCycle: 4 });

  expect((await change({ openCycle: 2 })).errors).toMatchObject([{ field: 'openCycle' }]);
  const { errors } = await owner.attempt('sitesImport', { networkId, base64: base64('id,open_cycle\nA,2\n') });
  expect(errors[0].message).toBe('Row 2, column "open_cycle": A cycle of 2 periods has no period 3.');

  await change({ openPeriods: [5] });
  expect(await calendar()).toEqual({ openPeriods: [5], openFrom: null, openCycle: null });
});

it('gives way to a scenario’s open periods, until those have passed', async () => {
  await change({ openPeriods: [1], openFrom: '2026-05-25', openCycle: 3 });
  const overrides = { sites: [{ siteId: siteIds.A, openPeriods: [2] }] };
  const first = await approvedPlan(owner, await newScenario(owner, networkId, { settings, overrides }));
  expect(await shutIn(first)).toEqual([1, 3]);
  // The scenario's second week, and the site's own fourth.
  const next = await closeFirst(first);
  expect(next.overrides.sites).toEqual([{ openPeriods: [1, 3] }]);
  expect((await closeFirst(await approvedPlan(owner, next.id))).overrides.sites).toEqual([]);
});
