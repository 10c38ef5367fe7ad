import { addPeriods, forecastDemand } from '@tideover/forecast';
import { describe, expect, it } from 'vitest';
import { type Client, useServer } from '../support/api.ts';
import { addMember, newNetwork, newPlan, newScenario, newTeam } from '../support/team.ts';

const server = useServer();

const FORECAST = `forecast {
  demandClass adi cv2 meanDemand periodsOfCover runOutChance later: runOutChance(periods: 4) notes { code }
  history(last: 2) { startsOn quantity }
  periods(first: 3) { startsOn mean quantile(probability: 0.9) override knownOrder note }
}`;

async function stockPointOf(client: Client, id: string, selection = FORECAST) {
  const { site } = await client.query(`query ($id: ID!) { site(id: $id) { stockPoint { id ${selection} } } }`, { id });
  return site?.stockPoint;
}

async function setUp() {
  const { owner, teamId } = await newTeam(server.url);
  const { networkId, siteIds } = await newNetwork(owner, teamId);
  const read = async (site = 'A') => (await stockPointOf(owner, siteIds[site])).forecast;
  return { owner, teamId, networkId, siteIds, read, stockPointId: (await stockPointOf(owner, siteIds.A, '')).id };
}

describe('a forecast', () => {
  it('gives the history, the class and the distributions that plans use', async () => {
    const { read } = await setUp();
    const series = [0, 1, 2, 3].map((i) => ({
      history: Array.from({ length: 20 }, (_, week) => ((week + i) % 2 ? 4 + i : 0)),
    }));
    const [{ periods }] = forecastDemand(series, { period: 'week', startsOn: '2026-05-25', horizon: 3 });

    const forecast = await read();
    expect(forecast).toMatchObject({
      demandClass: 'INTERMITTENT',
      adi: 2,
      cv2: 0,
      history: [
        { startsOn: '2026-05-11', quantity: 0 },
        { startsOn: '2026-05-18', quantity: 4 },
      ],
      runOutChance: expect.closeTo(periods[0].chanceAbove(1), 6),
      periods: periods.map((one, t) => ({
        startsOn: addPeriods('2026-05-25', 'week', t),
        mean: expect.closeTo(one.mean, 6),
        quantile: one.quantile(0.9),
      })),
    });
    expect(forecast.later).toBeGreaterThan(0.8);
  });

  it('is the same in a list of sites as for one site, also after a change', async () => {
    const { owner, networkId, siteIds, read } = await setUp();
    const list = `query ($id: ID!) { network(id: $id) { sites(kind: CUSTOMER) { nodes { externalId ...Row } } } }
      fragment Row on Site { stockPoint { ${FORECAST} } other: stockPoint(productId: "none") { id } }`;
    for (const stock of [2, 20]) {
      await owner.mutate('customerUpdate', { siteId: siteIds.A, stockPoint: { stock } });
      const { nodes } = (await owner.query(list, { id: networkId })).network.sites;
      expect(nodes).toHaveLength(4);
      for (const { externalId, ...row } of nodes) {
        expect(row).toEqual({ stockPoint: { forecast: await read(externalId) }, other: null });
      }
    }
  });

  it('names those likeliest to run out first', async () => {
    const { owner, networkId, siteIds } = await setUp();
    await owner.mutate('customerUpdate', { siteId: siteIds.B, stockPoint: { stock: 20 } });
    const { network } = await owner.query(`{ network(id: "${networkId}") { forecast {
      atRisk(first: 1, atLeast: 0.5) { totalCount stockPoints { site { externalId } } }
      all: atRisk(atLeast: 0) { stockPoints { forecast { runOutChance } } } } } }`);
    // B and D are due to order, and B has enough.
    expect(network.forecast.atRisk).toEqual({ totalCount: 1, stockPoints: [{ site: { externalId: 'D' } }] });
    const chances = network.forecast.all.stockPoints.map(({ forecast }) => forecast.runOutChance);
    expect([chances.length, chances]).toEqual([4, chances.toSorted((a, b) => b - a)]);
  });

  it('follows new stock, corrected demand and a new period', async () => {
    const { owner, networkId, siteIds, read } = await setUp();
    const before = await read();
    await owner.mutate('customerUpdate', { siteId: siteIds.A, stockPoint: { stock: 20 } });
    const stocked = await read();
    expect(stocked.periodsOfCover).toBeGreaterThan(7);
    expect(stocked.periods).toEqual(before.periods);

    // The same quantities on swapped dates leave every total as it was.
    const lines = [
      { site: 'A', date: '2026-05-11', quantity: 4 },
      { site: 'A', date: '2026-05-18', quantity: 0 },
    ];
    await owner.mutate('demandUpsert', { networkId, lines });
    expect((await read()).history.map(({ quantity }) => quantity)).toEqual([4, 0]);

    await owner.mutate('networkUpdate', { networkId, period: 'MONTH' });
    expect((await read()).periods[0].startsOn).toBe('2026-05-01');
  });

  it('borrows for a new site until a rate is stated', async () => {
    const { owner, networkId, siteIds, read } = await setUp();
    await read();
    const input = { networkId, externalId: 'N', x: 1, y: 1, stockPoint: { capacity: 20 } };
    siteIds.N = (await owner.mutate('customerCreate', input, 'site { id }')).site.id;
    const borrowed = await read('N');
    expect(borrowed).toMatchObject({ demandClass: null, notes: [{ code: 'borrowed' }], periodsOfCover: 0 });
    expect(Math.abs(borrowed.meanDemand - 2.75)).toBeLessThan(0.5);

    await owner.mutate('customerUpdate', { siteId: siteIds.N, stockPoint: { statedRate: 9 } });
    expect(await read('N')).toMatchObject({ meanDemand: expect.closeTo(9), notes: [{ code: 'stated-rate' }] });
  });

  it('is null for a network with no history, and refuses periods beyond its reach', async () => {
    const { owner, teamId, siteIds } = await setUp();
    const { network } = await owner.mutate(
      'networkCreate',
      { teamId, name: 'Empty', period: 'WEEK' },
      'network { id forecast { startsOn } }',
    );
    expect(network.forecast).toBeNull();
    const reply = await owner.send(
      `{ site(id: "${siteIds.A}") { stockPoint { forecast { runOutChance(periods: 13) } } } }`,
    );
    expect(reply.errors[0].message).toBe('Ask for 1 to 12 periods.');
  });

  it('is scored on past periods, method by method', async () => {
    const { owner, networkId } = await setUp();
    const selection =
      'startsOn historyLength accuracy { method periodCount siteCount meanAbsoluteError calibration { probability } }';
    const { forecast } = (await owner.query(`{ network(id: "${networkId}") { forecast { ${selection} } } }`)).network;
    expect(forecast).toMatchObject({ startsOn: '2026-05-25', historyLength: 20 });
    const [auto, croston] = forecast.accuracy;
    expect([auto, croston]).toMatchObject(
      ['AUTO', 'CROSTON'].map((method) => ({ method, periodCount: 10, siteCount: 4 })),
    );
    // Every site orders in alternate weeks, which only AUTO can learn.
    expect(auto.meanAbsoluteError).toBeLessThan(croston.meanAbsoluteError);
  });
});

describe('an override', () => {
  it('sets the mean and known orders of the period that holds its date, and can be cleared', async () => {
    const { owner, stockPointId, read } = await setUp();
    const before = await read();
    await owner.mutate('forecastOverrideSet', { stockPointId, date: '2026-06-03', mean: 10, note: ' Trade fair ' });
    const { stockPoint } = await owner.mutate(
      'forecastOverrideSet',
      { stockPointId, date: '2026-06-07', knownOrder: 5 },
      `stockPoint { ${FORECAST} }`,
    );
    expect(stockPoint.forecast.periods).toMatchObject([
      before.periods[0],
      { mean: expect.closeTo(15), override: 10, knownOrder: 5, note: 'Trade fair' },
      before.periods[2],
    ]);

    await owner.mutate('forecastOverrideSet', {
      stockPointId,
      date: '2026-06-01',
      mean: null,
      knownOrder: null,
      note: null,
    });
    expect(await read()).toEqual(before);
  });

  it.each([
    ['date', { date: '2026-05-24', mean: 1 }],
    ['date', { date: '2062-05-25', mean: 1 }],
    ['mean', { date: '2026-05-25', mean: -1 }],
  ])('is refused for a bad %s', async (field, input) => {
    const { owner, stockPointId } = await setUp();
    expect((await owner.attempt('forecastOverrideSet', { stockPointId, ...input })).errors).toMatchObject([
      { code: 'INVALID', field },
    ]);
  });

  it('is not for viewers or other teams', async () => {
    const { owner, teamId, stockPointId, siteIds } = await setUp();
    const input = { stockPointId, date: '2026-05-25', mean: 1 };
    const viewer = await addMember(owner, teamId, 'VIEWER');
    const { owner: outsider } = await newTeam(server.url);
    expect((await viewer.attempt('forecastOverrideSet', input)).errors).toMatchObject([{ code: 'FORBIDDEN' }]);
    expect((await outsider.attempt('forecastOverrideSet', input)).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
    expect(await stockPointOf(outsider, siteIds.A)).toBeUndefined();
  });

  it('reaches the next plan, whose deliveries the site then shows', async () => {
    const { owner, networkId, stockPointId, siteIds } = await setUp();
    const selection = 'nextDeliveries { plan { id } deliveries { period startsOn quantity } }';
    expect((await stockPointOf(owner, siteIds.A, selection)).nextDeliveries).toBeNull();

    await owner.mutate('forecastOverrideSet', { stockPointId, date: '2026-05-25', mean: 0, knownOrder: 18 });
    const planId = await newPlan(owner, await newScenario(owner, networkId));
    const { plan, deliveries } = (await stockPointOf(owner, siteIds.A, selection)).nextDeliveries;
    expect([plan.id, deliveries[0]]).toMatchObject([planId, { period: 1, startsOn: '2026-05-25' }]);
    expect(deliveries[0].quantity).toBeGreaterThanOrEqual(17);
  });
});
