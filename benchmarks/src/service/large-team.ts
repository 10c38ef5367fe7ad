import { setTimeout as sleep } from 'node:timers/promises';
import { addPeriods } from '@tideover/forecast';
import { note } from '../frame/print.ts';
import { Client } from './client.ts';

export const SITES = 2000;
export const WEEKS = 500;
const USERS = 50;

export interface LargeTeam {
  users: Client[];
  teamId: string;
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
  const teamId = await owner.mutate('teamCreate', { name: 'Load' }, 'team { id }');
  const users = [owner];
  while (users.length < USERS) {
    const user = await Client.signUp(url, `user${users.length}`);
    const token = await owner.mutate('invitationCreate', { teamId, email: user.email, role: 'PLANNER' }, 'token');
    await user.mutate('invitationAccept', { token }, 'team { id }');
    users.push(user);
  }

  const networkId = await owner.mutate('networkCreate', { teamId, name: 'Large', period: 'WEEK' }, 'network { id }');
  for (const [kind, rows] of Object.entries({ sites: siteRows(random), demand: demandRows(random) })) {
    note(`importing ${rows.length - 1} rows of ${kind}`);
    const base64 = Buffer.from(rows.join('\n')).toString('base64');
    await owner.mutate(`${kind}Import`, { networkId, fileName: `${kind}.csv`, base64 }, 'import { id }');
  }
  const { network } = await owner.query<{ network: { sites: { nodes: { id: string }[] } } }>(
    `{ network(id: "${networkId}") { sites(first: ${SITES}, kind: CUSTOMER) { nodes { id } } } }`,
  );

  note('solving once');
  const scenario = { networkId, name: 'Base', settings: SETTINGS };
  const scenarioId = await owner.mutate('scenarioCreate', scenario, 'scenario { id }');
  const planId = await planOf(owner, await owner.mutate('solveStart', { scenarioId }, 'solve { id }'));
  return { users, teamId, networkId, scenarioId, planId, siteIds: network.sites.nodes.map(({ id }) => id) };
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

async function planOf(client: Client, solveId: string): Promise<string> {
  for (const end = Date.now() + 600_000; Date.now() < end; await sleep(1000)) {
    const { solve } = await client.query<{ solve: { failure: string | null; plan: { id: string } | null } }>(
      `{ solve(id: "${solveId}") { failure plan { id } } }`,
    );
    if (solve.failure) throw new Error(solve.failure);
    if (solve.plan) return solve.plan.id;
  }
  throw new Error('The first solve did not end in ten minutes.');
}
