import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { followSolve, newNetwork, newPlan, newScenario, newTeam, SETTINGS, startSolve } from '../support/team.ts';

const server = useServer();
let owner, teamId, networkId, siteIds;
beforeAll(async () => void ({ owner, teamId } = await newTeam(server.url)));
beforeEach(async () => void ({ networkId, siteIds } = await newNetwork(owner, teamId)));

const readPlan = async (id, fields) => (await owner.query(`{ plan(id: "${id}") { ${fields} } }`)).plan;
const searching = (solve) => solve.bestCost !== null;

describe('a solve', () => {
  it('plans from the period after the history, with loads that add up', async () => {
    const planId = await newPlan(owner, await newScenario(owner, networkId));
    const plan = await readPlan(
      planId,
      'status feasible endsOn periods { startsOn routes { load stops { quantity } } }',
    );
    expect(plan).toMatchObject({ status: 'DRAFT', feasible: true, endsOn: '2026-06-07' });
    expect(plan.periods.map((period) => period.startsOn)).toEqual(['2026-05-25', '2026-06-01']);
    const [route] = plan.periods[0].routes;
    expect(route.load).toBeGreaterThan(0);
    expect(route.stops.reduce((sum, stop) => sum + stop.quantity, 0)).toBeCloseTo(route.load);
  });

  it('keeps its best plan when stopped', async () => {
    const solveId = await startSolve(owner, await newScenario(owner, networkId), { timeLimitSeconds: 1000 });
    await followSolve(owner, solveId, searching);
    await owner.mutate('solveStop', { solveId });
    expect(await followSolve(owner, solveId)).toMatchObject({ status: 'SUCCEEDED', plan: { id: expect.any(String) } });
  });

  it('leaves no plan when cancelled, and frees its worker', async () => {
    const scenarioId = await newScenario(owner, networkId);
    const solveId = await startSolve(owner, scenarioId, { timeLimitSeconds: 1000 });
    await followSolve(owner, solveId, searching);
    await owner.mutate('solveCancel', { solveId });
    await newPlan(owner, scenarioId);
    expect(await followSolve(owner, solveId)).toMatchObject({ status: 'CANCELLED', plan: null });
    expect((await owner.attempt('solveStop', { solveId })).errors).toMatchObject([{ code: 'CONFLICT' }]);
  });

  it('fails when it loses its worker a third time', async () => {
    const solveId = await startSolve(owner, await newScenario(owner, networkId));
    await followSolve(owner, solveId);
    const silent = `UPDATE "Job" SET status = 'RUNNING', losses = 2, "heartbeatAt" = '2020-01-01' WHERE id = $1`;
    await sql(server.databaseUrl, silent, [solveId]);
    expect(await followSolve(owner, solveId)).toMatchObject({
      status: 'FAILED',
      failure: 'Its worker was lost 3 times.',
    });
  });

  it('names the site that cannot be planned before it queues', async () => {
    await owner.mutate('customerUpdate', { siteId: siteIds.B, stockPoint: { capacity: null } });
    const { errors } = await owner.attempt('solveStart', { scenarioId: await newScenario(owner, networkId) });
    expect(errors).toMatchObject([
      { code: 'INVALID', message: expect.stringContaining('“Depot B” (B) has no capacity') },
    ]);
  });
});

describe('a scenario', () => {
  it('names each bad setting', async () => {
    const settings = { horizon: 0, vehicles: [{ count: 1, capacity: -5 }] };
    const { errors } = await owner.attempt('scenarioCreate', { networkId, name: 'Bad', settings });
    expect(errors.map((error) => error.field)).toEqual(['settings.horizon', 'settings.vehicles.0.capacity']);
  });

  it('draws its settings from the network if it is given none, or says what is missing', async () => {
    const fields = 'horizon vehicles { count capacity } costs { shortage }';
    const input = { networkId, name: 'First' };
    const { scenario } = await owner.mutate(
      'scenarioCreate',
      input,
      `scenario { settings { ${fields} } network { defaultSettings { ${fields} } } }`,
    );
    expect(scenario.settings).toEqual(scenario.network.defaultSettings);
    await owner.mutate('customerUpdate', { siteId: siteIds.B, stockPoint: { capacity: null } });
    expect((await owner.attempt('scenarioCreate', input)).errors[0].message).toContain('(B) has no capacity');
  });

  it('shows how a fork differs, and plans with its overrides alone', async () => {
    const overrides = { demandFactor: 1.2, sites: [{ siteId: siteIds.D, closed: true }] };
    const settings = { ...SETTINGS, vehicles: [{ count: 2, capacity: 80 }] };
    const { scenario } = await owner.mutate(
      'scenarioFork',
      { scenarioId: await newScenario(owner, networkId), name: 'Busy', overrides, settings },
      'scenario { id differences { field before after site { externalId } } }',
    );
    expect(scenario.differences).toEqual([
      { field: 'vehicles.0.capacity', before: '60', after: '80', site: null },
      { field: 'demandFactor', before: null, after: '1.2', site: null },
      { field: 'closed', before: null, after: 'true', site: { externalId: 'D' } },
    ]);
    const plan = await readPlan(
      await newPlan(owner, scenario.id),
      'sites { externalId } network { sites { totalCount } }',
    );
    expect(plan.sites.map((site) => site.externalId)).toEqual(['A', 'B', 'C']);
    expect(plan.network.sites.totalCount).toBe(5);
  });

  it('puts its plan out of date with new settings, but not with a new name', async () => {
    const scenarioId = await newScenario(owner, networkId);
    const planId = await newPlan(owner, scenarioId);
    await owner.mutate('scenarioUpdate', { scenarioId, name: 'Renamed', settings: SETTINGS });
    expect(await readPlan(planId, 'outOfDate')).toEqual({ outOfDate: false });
    await owner.mutate('scenarioUpdate', { scenarioId, settings: { ...SETTINGS, horizon: 3 } });
    expect(await readPlan(planId, 'outOfDate settings { horizon }')).toEqual({
      outOfDate: true,
      settings: { horizon: 2 },
    });
  });

  it('does not take the months before a late start for no demand', async () => {
    const planId = await newPlan(owner, await newScenario(owner, networkId, { startsOn: '2026-11-02' }));
    const { outlook } = await readPlan(planId, 'outlook { sites { periods { demand } } }');
    // A orders 4 every other week.
    expect(outlook.sites[0].periods[1].demand).toBeGreaterThan(1.2);
  });

  it('still solves when a site that never gives is closed', async () => {
    const settings = { ...SETTINGS, transfers: { fixed: 10, neverGive: ['C', 'D'] } };
    const overrides = { sites: [{ siteId: siteIds.D, closed: true }] };
    const planId = await newPlan(owner, await newScenario(owner, networkId, { settings, overrides }));
    expect(await readPlan(planId, 'feasible')).toEqual({ feasible: true });
  });

  it('keeps a plan as it was made when a site changes', async () => {
    const planId = await newPlan(owner, await newScenario(owner, networkId));
    await owner.mutate('customerUpdate', { siteId: siteIds.A, name: 'Moved', x: 99 });
    const plan = await readPlan(planId, 'outOfDate sites { name x }');
    expect(plan.outOfDate).toBe(true);
    expect(plan.sites[0]).toEqual({ name: 'Depot A', x: 10 });
  });
});
