import { beforeAll, describe, expect, it, vi } from 'vitest';
import { useServer } from '../support/api.ts';
import { followSolve, newNetwork, newScenario, newTeam, startSolve } from '../support/team.ts';

const server = useServer();
let owner, scenarioId;

async function teamWithScenario() {
  const team = await newTeam(server.url);
  return { ...team, scenarioId: await newScenario(team.owner, (await newNetwork(team.owner, team.teamId)).networkId) };
}
beforeAll(async () => void ({ owner, scenarioId } = await teamWithScenario()));

async function finalState(kind, id, fields) {
  let last;
  for await (const reply of owner.subscribe(`subscription { state: ${kind}Updated(id: "${id}") { ${fields} } }`))
    last = reply;
  return last.data.state;
}

describe('a study', () => {
  it('solves every combination, and keeps its forks off the lists', async () => {
    const axes = [
      { setting: 'VEHICLE_CAPACITY', values: [60, 30] },
      { setting: 'TARGET_FILL_RATE', values: [0.8, 0.99] },
    ];
    const { study } = await owner.mutate('studyStart', { scenarioId, axes, iterations: 100 }, 'study { id }');
    const state = await finalState(
      'study',
      study.id,
      `status progress scenario { network { scenarios { totalCount } plans { totalCount }
        sites(first: 1) { nodes { stockPoint { nextDeliveries { plan { id } } } } } } }
      points { values solve { plan { settings { targetFillRate vehicles { capacity } } } } }`,
    );

    expect(state).toMatchObject({ status: 'SUCCEEDED', progress: 1 });
    expect(state.scenario.network).toEqual({
      scenarios: { totalCount: 1 },
      plans: { totalCount: 0 },
      sites: { nodes: [{ stockPoint: { nextDeliveries: null } }] },
    });
    expect(state.points.map((point) => point.values)).toEqual([
      [30, 0.8],
      [30, 0.99],
      [60, 0.8],
      [60, 0.99],
    ]);
    expect(state.points[1].solve.plan.settings).toEqual({ targetFillRate: 0.99, vehicles: [{ capacity: 30 }] });
  });

  it('lets another team’s solve go next, and is cancelled as a whole', async () => {
    const other = await teamWithScenario();
    const axes = [{ setting: 'FLEET_SIZE', values: [1, 2, 3] }];
    const { study } = await owner.mutate('studyStart', { scenarioId, axes, timeLimitSeconds: 60 }, 'study { id }');
    // The points are queued side by side, so any of them may run first.
    const running = async () =>
      (await owner.query('{ teams { openSolves { id status } } }')).teams[0].openSolves.find(
        ({ status }) => status === 'RUNNING',
      );
    const { id: first } = await vi.waitUntil(running, { timeout: 60_000, interval: 100 });

    const single = await startSolve(other.owner, other.scenarioId);
    await owner.mutate('solveStop', { solveId: first });
    expect((await followSolve(other.owner, single)).status).toBe('SUCCEEDED');

    const cancelled = await owner.mutate(
      'studyCancel',
      { studyId: study.id },
      'study { status points { solve { status } } }',
    );
    expect(cancelled.study.points.map((point) => point.solve.status).sort()).toEqual([
      'CANCELLED',
      'CANCELLED',
      'SUCCEEDED',
    ]);
  });

  it.for([
    [[{ setting: 'FLEET_SIZE', values: [1, 2.5] }], 'axes.0.values'],
    [[{ setting: 'FLEET_SIZE', values: [2, 2] }], 'axes.0.values'],
    [[{ setting: 'FLEET_SIZE', values: [1, 2], vehicleType: 1 }], 'axes.0.vehicleType'],
    [[{ setting: 'STOP_COST', values: Array.from({ length: 51 }, (_, i) => i) }], 'axes'],
  ])('refuses bad axes %#', async ([axes, field]) => {
    expect((await owner.attempt('studyStart', { scenarioId, axes })).errors).toMatchObject([{ field }]);
  });
});

describe('a backtest', () => {
  it('replays each policy on the real demand of the latest periods', async () => {
    const { backtest } = await owner.mutate(
      'backtestStart',
      { scenarioId, periods: 2, iterations: 100 },
      'backtest { id }',
    );
    const state = await finalState(
      'backtest',
      backtest.id,
      'status failure from runs { policy periods { startsOn demand } }',
    );
    expect(state).toMatchObject({ status: 'SUCCEEDED', failure: null, from: '2026-05-11' });
    const periods = [
      { startsOn: '2026-05-11', demand: 5 + 7 },
      { startsOn: '2026-05-18', demand: 4 + 6 },
    ];
    expect(state.runs).toEqual(['RISK', 'FORECAST', 'REORDER_POINT'].map((policy) => ({ policy, periods })));
  });

  it('names the dates that it can start on', async () => {
    const { errors } = await owner.attempt('backtestStart', { scenarioId, from: '2027-01-01' });
    expect(errors).toMatchObject([
      { field: 'from', message: 'Start within the history: from 2026-01-12 to 2026-05-18.' },
    ]);
  });
});
