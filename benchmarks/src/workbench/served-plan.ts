import { demoNetwork } from '@tideover/planner';
import { Random } from '@tideover/solver';
import { Client } from '../service/client.ts';
import { withServer } from '../service/server.ts';

export const SITES = 200;

/** Runs `measure` against a real server of its own, which holds one solved plan of 200 sites. */
export function withServedPlan(
  seed: number,
  measure: (client: Client, planId: string) => Promise<void>,
): Promise<void> {
  return withServer(async ({ url }) => {
    const client = await Client.signUp(url, 'planner');
    await measure(client, await solvePlan(client, seed));
  });
}

/** The demo's dealers, drawn four times and scattered around their towns, with a fleet to match. */
async function solvePlan(client: Client, seed: number): Promise<string> {
  const random = new Random(seed);
  const scatter = (degrees: number): number => degrees + 0.4 * (random.next() - 0.5);
  const draws = [0, 1, 2, 3].map((draw) => demoNetwork({ seed: seed + draw }));
  const teamId = await client.make('teamCreate', { name: 'Benchmark' });
  const networkId = await client.make('networkCreate', { teamId, name: 'Dealers', period: 'WEEK' });
  const {
    sites: [warehouse],
    settings: { roadFactor, vehicles, costs, transfers },
  } = draws[0]!;
  await client.mutate('sitesUpsert', {
    networkId,
    sites: [{ externalId: 'W', kind: 'WAREHOUSE', lat: warehouse!.lat, lon: warehouse!.lon }],
  });
  for (const [draw, { sites: all, demand }] of draws.entries()) {
    const dealers = all.slice(1, 1 + SITES / draws.length);
    const sites = dealers.map(({ id, name, lat, lon, capacity, stock }) => ({
      externalId: `${id}-${draw}`,
      name: `${name} ${draw + 1}`,
      lat: scatter(lat),
      lon: scatter(lon),
      stockPoint: { capacity, stock },
    }));
    const lines = demand
      .filter(({ site }) => dealers.some(({ id }) => id === site))
      .map((line) => ({ ...line, site: `${line.site}-${draw}` }));
    await client.mutate('sitesUpsert', { networkId, sites });
    await client.mutate('demandUpsert', { networkId, lines });
  }
  const settings = {
    horizon: 4,
    roadFactor,
    costs,
    transfers,
    vehicles: vehicles.map((type) => ({ ...type, count: type.count * draws.length })),
  };
  const scenarioId = await client.make('scenarioCreate', { networkId, name: 'Base', settings });
  return client.solve({ scenarioId, timeLimitSeconds: 3, seed });
}
