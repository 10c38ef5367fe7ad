import { expect, it } from 'vitest';
import { useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { periodsOf, saveRoutes } from '../support/plans.ts';
import { addMember, followSolve, newPlan, newScenario, newTeam, plannedTeam, SETTINGS } from '../support/team.ts';

const server = useServer();

const CONTENT = `feasible distance cost { total routing } brokenRules { message siteExternalId period }
  locks { kind period site quantity stops { site quantity } }
  periods { routes { stops { site { externalId } quantity } } }`;

async function read(client, id, fields = `version ${CONTENT}`) {
  return (await client.query(`query ($id: ID!) { plan(id: $id) { ${fields} } }`, { id })).plan;
}

const quantities = (routes) =>
  routes.map(({ stops }) => Object.fromEntries(stops.map((stop) => [stop.site.externalId, stop.quantity])));

it('previews the cost and the broken rules of an edit, and saves nothing', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  const preview = async (periods) =>
    (await owner.mutate('planPreview', { planId, periods }, `preview { ${CONTENT} }`)).preview;

  // A square with sides of 10, and three stops at 5 each.
  expect(await preview(periodsOf([{ A: 5, B: 5, C: 5 }], []))).toMatchObject({
    feasible: true,
    distance: 40,
    cost: { routing: 55 },
  });
  expect((await preview(periodsOf([{ A: 20 }], []))).brokenRules).toMatchObject([{ siteExternalId: 'A', period: 1 }]);
  const saved = await read(owner, planId);
  expect(saved.version).toBe(1);
  expect((await preview(undefined)).cost).toEqual(saved.cost);
});

it('names the field of an edit that does not fit its plan', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  const edits = {
    periods: { periods: periodsOf([]) },
    'periods.0.routes.0.stops.0.site': { periods: periodsOf([{ W: 1 }], []) },
    'periods.1.routes.0.stops.0.quantity': { periods: periodsOf([], [{ A: -1 }]) },
    'periods.0.routes.0.stops': { periods: periodsOf([{}], []) },
    'periods.0.routes.0.vehicleType': {
      periods: [{ routes: [{ vehicleType: 1, stops: [{ site: 'A', quantity: 1 }] }] }, { routes: [] }],
    },
    'locks.0.period': { locks: [{ kind: 'FORBID_VISIT', period: 3, site: 'A' }] },
    'locks.0.quantity': { locks: [{ kind: 'FIX_QUANTITY', period: 1, site: 'A' }] },
    'locks.0.stops': { locks: [{ kind: 'FREEZE_ROUTE', period: 1 }] },
  };
  for (const [field, edit] of Object.entries(edits)) {
    expect((await owner.attempt('planSave', { planId, version: 1, ...edit })).errors).toMatchObject([
      { code: 'INVALID', field },
    ]);
  }
  expect((await read(owner, planId)).version).toBe(1);
});

it('keeps each save as a version, and restores an earlier one', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  const first = await read(owner, planId, CONTENT);
  await owner.mutate('planSave', { planId, version: 1, periods: periodsOf([{ D: 3 }], []), note: 'Only D' });
  await owner.mutate('planRestore', { planId, version: 2, number: 1 });
  expect(await read(owner, planId, CONTENT)).toEqual(first);
  expect(
    await read(
      owner,
      planId,
      'versions { totalCount nodes { number note authorName } } two: versionAt(number: 2) { distance } four: versionAt(number: 4) { number }',
    ),
  ).toMatchObject({
    versions: {
      totalCount: 3,
      nodes: [{ number: 3, note: 'Restored version 1' }, { note: 'Only D', authorName: 'Owner' }, { note: 'Solved' }],
    },
    two: { distance: 20 },
    four: null,
  });
  expect((await owner.attempt('planRestore', { planId, version: 3, number: 4 })).errors).toMatchObject([
    { code: 'NOT_FOUND' },
  ]);
});

it('lets exactly one of two saves of the same version through', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  const saves = await Promise.all(
    [3, 4].map((A) => owner.attempt('planSave', { planId, version: 1, periods: periodsOf([{ A }], []) })),
  );
  expect(saves.flatMap(({ errors }) => errors)).toMatchObject([{ code: 'CONFLICT', field: 'version' }]);
  const plan = await read(owner, planId);
  expect([plan.version, quantities(plan.periods[0].routes)]).toEqual([2, [{ A: saves[0].errors.length ? 4 : 3 }]]);
});

it.each(['APPROVED', 'SUPERSEDED'])('never changes a plan that is %s, but copies it', async (status) => {
  const { owner, planId } = await plannedTeam(server.url);
  await sql(server.databaseUrl, 'UPDATE "Plan" SET status = $1 WHERE id = $2', [status, planId]);
  const changes = {
    planSave: { version: 1 },
    planRestore: { version: 1, number: 1 },
    planSolve: { version: 1 },
    planRename: { name: 'New' },
  };
  for (const [name, input] of Object.entries(changes)) {
    expect((await owner.attempt(name, { planId, ...input })).errors, name).toMatchObject([{ code: 'CONFLICT' }]);
  }
  const { plan } = await owner.mutate('planCopy', { planId }, `plan { name status version ${CONTENT} }`);
  expect(plan).toEqual({ ...(await read(owner, planId)), name: 'Base (2)', status: 'DRAFT' });
});

it('lets only planners and owners edit', async () => {
  const { owner, teamId, planId } = await plannedTeam(server.url);
  const [approver, outsider] = [await addMember(owner, teamId, 'APPROVER'), (await newTeam(server.url)).owner];
  for (const [name, input] of Object.entries({ planPreview: {}, planSave: { version: 9 }, planCopy: {} })) {
    expect((await approver.attempt(name, { planId, ...input })).errors).toMatchObject([{ code: 'FORBIDDEN' }]);
    expect((await outsider.attempt(name, { planId, ...input })).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
  }
});

it('solves the rest again, and keeps locks of every kind', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  const locks = [
    { kind: 'FREEZE_ROUTE', period: 1, stops: [{ site: 'D', quantity: 2 }] },
    { kind: 'FIX_QUANTITY', period: 1, site: 'A', quantity: 3 },
    { kind: 'FORBID_VISIT', period: 1, site: 'B' },
    { kind: 'REQUIRE_VISIT', period: 2, site: 'C' },
  ];
  await owner.mutate('planSave', { planId, version: 1, periods: periodsOf([{ D: 2 }, { A: 3 }], []), locks });
  expect((await read(owner, planId)).brokenRules).toMatchObject([{ siteExternalId: 'C', period: 2 }]);
  const { solve } = await owner.mutate('planSolve', { planId, version: 2, iterations: 200 }, 'solve { id }');
  expect(await followSolve(owner, solve.id)).toMatchObject({ status: 'SUCCEEDED', plan: { id: planId } });

  const plan = await read(owner, planId);
  expect(plan).toMatchObject({ version: 3, feasible: true, locks });
  const [first, second] = plan.periods.map(({ routes }) => quantities(routes));
  expect(first).toContainEqual({ D: 2 });
  expect(Object.assign({}, ...first)).toHaveProperty('A', 3);
  expect(Object.assign({}, ...first)).not.toHaveProperty('B');
  expect(Object.assign({}, ...second)).toHaveProperty('C');
});

it('leaves a plan as it is when its locks cannot be kept', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  await owner.mutate('planSave', {
    planId,
    version: 1,
    locks: [{ kind: 'FIX_QUANTITY', period: 1, site: 'A', quantity: 500 }],
  });
  const { solve } = await owner.mutate('planSolve', { planId, version: 2, iterations: 50 }, 'solve { id }');
  expect(await followSolve(owner, solve.id)).toMatchObject({
    status: 'FAILED',
    failure: expect.stringContaining('Depot A'),
  });
  expect((await read(owner, planId)).version).toBe(2);
});

it('makes a plan of its own of a solve that an edit overtook', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  const { solve } = await owner.mutate('planSolve', { planId, version: 1, timeLimitSeconds: 600 }, 'solve { id }');
  expect((await owner.attempt('planSolve', { planId, version: 1 })).errors).toMatchObject([{ code: 'CONFLICT' }]);
  await saveRoutes(owner, planId, 1, [{ D: 3 }], []);
  await followSolve(owner, solve.id, ({ bestCost }) => bestCost !== null);
  await owner.mutate('solveStop', { solveId: solve.id });
  const result = await followSolve(owner, solve.id);
  expect(result.status).toBe('SUCCEEDED');
  expect(result.plan.id).not.toBe(planId);
  expect(await read(owner, planId)).toMatchObject({ version: 2, distance: 20 });
});

const COMPARE = `query ($ids: [ID!]!, $versions: [Int!]) {
  planComparison(planIds: $ids, versions: $versions) {
    warnings
    entries {
      expectedCost version { number }
      difference { total { mean low high } routing { mean low high } }
      changes { kind site { externalId } before { startsOn quantity } after { startsOn quantity } }
    }
  }
}`;

it('compares two versions on the same demand, and lists the changed deliveries', async () => {
  const { owner, planId } = await plannedTeam(server.url);
  await saveRoutes(owner, planId, 1, [{ A: 5, B: 5, C: 5 }], []);
  await saveRoutes(owner, planId, 2, [{ A: 9, D: 4 }], [{ C: 5 }]);
  const [before, after] = (await owner.query(COMPARE, { ids: [planId, planId], versions: [2, 3] })).planComparison
    .entries;

  expect(before).toMatchObject({ version: { number: 2 }, changes: [], difference: { total: { low: 0, high: 0 } } });
  // 40 km and two stops, then 20 km and one, against 40 km and three.
  expect(after.difference.routing).toEqual({ mean: 20, low: 20, high: 20 });
  const { mean, low, high } = after.difference.total;
  expect(mean).toBeCloseTo(after.expectedCost - before.expectedCost, 2);
  expect([low < mean, mean < high]).toEqual([true, true]);
  expect(after.changes).toMatchObject([
    { kind: 'RESIZED', site: { externalId: 'A' }, before: { quantity: 5 }, after: { quantity: 9 } },
    { kind: 'DROPPED', site: { externalId: 'B' }, after: null },
    { kind: 'MOVED', site: { externalId: 'C' }, before: { startsOn: '2026-05-25' }, after: { startsOn: '2026-06-01' } },
    { kind: 'ADDED', site: { externalId: 'D' }, before: null },
  ]);
});

it('warns of plans that are not like for like, and compares none that the caller cannot see', async () => {
  const { owner, networkId, planId } = await plannedTeam(server.url);
  const longer = await newPlan(owner, await newScenario(owner, networkId, { settings: { ...SETTINGS, horizon: 3 } }));
  const ids = [planId, longer];
  expect((await owner.query(COMPARE, { ids })).planComparison.warnings).toContain(
    'Plan 2 covers other periods than plan 1.',
  );
  expect((await owner.query(COMPARE, { ids, versions: [1, 2] })).planComparison).toBeNull();
  expect((await (await newTeam(server.url)).owner.query(COMPARE, { ids })).planComparison).toBeNull();
  expect((await owner.send(COMPARE, { ids: [planId] })).errors).toMatchObject([
    { message: 'Compare 2 to 6 plans, not 1.' },
  ]);
});
