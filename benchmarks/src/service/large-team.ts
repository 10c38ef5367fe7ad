import { addPeriods } from '@tideover/forecast';
import { note } from '../frame/print.ts';
import { Client } from './client.ts';

export const SITES = 2000;
export const WEEKS = 500;
const USERS = 50;

export interface LargeTeam {
  users: Client[];
  networkId: string;
  scenarioId: string;
  planId: string;
  siteIds: string[];
}

const SETTINGS = {
  horizon: 4,
  vehicles: [{ count: 60, capacity: 300 }],
  costs: { perDistance: 1, perStop: 5, holding: 0.1, shortage: 30 },
};

/** Builds the team through the API, as its users would, and solves its scenario once. */
export async function buildLargeTeam(url: string, random: () => number): Promise<LargeTeam> {
  const owner = await Client.signUp(url, 'owner');
  const teamId = await owner.make('teamCreate', { name: 'Load' });
  const users = [owner];
  while (users.length < USERS) {
    const user = await Client.signUp(url, `user${users.length}`);
    const invitation = { teamId, email: user.email, role: 'PLANNER' };
    const { token } = await owner.mutate<{ token: string }>('invitationCreate', invitation, 'token');
    await user.mutate('invitationAccept', { token });
    users.push(user);
  }

  const networkId = await owner.make('networkCreate', { teamId, name: 'Large', period: 'WEEK' });
  for (const [kind, rows] of Object.entries({ sites: siteRows(random), demand: demandRows(random) })) {
    note(`importing ${rows.length - 1} rows of ${kind}`);
    const base64 = Buffer.from(rows.join('\n')).toString('base64');
    await owner.mutate(`${kind}Import`, { networkId, fileName: `${kind}.csv`, base64 });
  }
  const { network } = await owner.query<{ network: { sites: { nodes: { id: string }[] } } }>(
    `{ network(id: "${networkId}") { sites(first: ${SITES}, kind: CUSTOMER) { nodes { id } } } }`,
  );

  note('solving once');
  const scenario = { networkId, name: 'Base', settings: SETTINGS };
  const scenarioId = await owner.make('scenarioCreate', scenario);
  const planId = await owner.solve({ scenarioId });
  return { users, networkId, scenarioId, planId, siteIds: network.sites.nodes.map(({ id }) => id) };
}

function siteRows(random: () => number): string[] {
  const upTo = (most: number): number => Math.round(random() * most);
  const customers = Array.from({ length: SITES }, (_, i) => `${i},customer,${upTo(300)},${upTo(300)},30,${upTo(20)}`);
  return ['id,type,x,y,capacity,stock', 'W,warehouse,150,150,,', ...customers];
}

function demandRows(random: () => number): string[] {
  const dates = Array.from({ length: WEEKS }, (_, week) => addPeriods('2016-01-04', 'week', week));
  const ofSite = (_: unknown, site: number): string[] =>
    dates.map((date) => `${site},${date},${1 + Math.floor(random() ** 3 * 10)}`);
  return ['site,date,quantity'].concat(Array.from({ length: SITES }, ofSite).flat());
}
