import { addPeriods } from '@tideover/forecast';
import { expect } from 'vitest';
import { signUp, type Client } from './api.ts';

export const SETTINGS = {
  horizon: 2,
  vehicles: [{ count: 2, capacity: 60 }],
  costs: { perDistance: 1, perStop: 5, holding: 0.1, shortage: 50 },
  transfers: { fixed: 10, perUnitDistance: 0.2 },
};

export async function newTeam(url: string) {
  const owner = await signUp(url);
  const { team } = await owner.mutate('teamCreate', { name: 'Spares' }, 'team { id }');
  return { owner, teamId: team.id };
}

export async function addMember(owner: Client, teamId: string, role: string) {
  const member = await signUp(owner.url, role[0] + role.slice(1).toLowerCase());
  const { token } = await owner.mutate('invitationCreate', { teamId, email: member.email, role }, 'token');
  await member.mutate('invitationAccept', { token });
  return member;
}

/** Warehouse W and customers A to D, nearly empty, with 20 weeks of history. Plans start on 2026-05-25. */
export async function newNetwork(client: Client, teamId: string) {
  const { network } = await client.mutate('networkCreate', { teamId, name: 'North', period: 'WEEK' }, 'network { id }');
  const places = { A: [10, 0], B: [10, 10], C: [0, 10], D: [-10, 0] };
  const customers = Object.entries(places).map(([externalId, [x, y]]) => ({
    externalId,
    name: `Depot ${externalId}`,
    x,
    y,
    stockPoint: { capacity: 20, stock: 1 },
  }));
  const { sites } = await client.mutate(
    'sitesUpsert',
    { networkId: network.id, sites: [{ externalId: 'W', kind: 'WAREHOUSE', x: 0, y: 0 }, ...customers] },
    'sites { id externalId }',
  );
  const lines = Object.keys(places).flatMap((site, i) =>
    Array.from({ length: 20 }, (_, week) => ({
      site,
      date: addPeriods('2026-01-05', 'week', week),
      quantity: (week + i) % 2 ? 4 + i : 0,
    })),
  );
  await client.mutate('demandUpsert', { networkId: network.id, lines });
  return { networkId: network.id, siteIds: Object.fromEntries(sites.map((site) => [site.externalId, site.id])) };
}

export async function newScenario(client: Client, networkId: string, input = {}) {
  const fields = { networkId, name: 'Base', settings: SETTINGS, ...input };
  return (await client.mutate('scenarioCreate', fields, 'scenario { id }')).scenario.id;
}

export async function startSolve(client: Client, scenarioId: string, limits: object = { iterations: 200 }) {
  return (await client.mutate('solveStart', { scenarioId, ...limits }, 'solve { id }')).solve.id;
}

/** Follows a solve until `until` holds, or to its end. */
export async function followSolve(client: Client, id: string, until = (solve) => solve === null) {
  const fields = 'status failure bestCost reasons { message siteExternalId } plan { id }';
  let solve;
  for await (const reply of client.subscribe(`subscription ($id: ID!) { solveUpdated(id: $id) { ${fields} } }`, {
    id,
  })) {
    expect(reply.errors).toBeUndefined();
    solve = reply.data.solveUpdated;
    if (until(solve)) break;
  }
  return solve;
}

export async function newPlan(client: Client, scenarioId: string) {
  const solve = await followSolve(client, await startSolve(client, scenarioId));
  expect(solve).toMatchObject({ status: 'SUCCEEDED', failure: null });
  return solve.plan.id;
}

/** For a team that allows self-approval. */
export async function approvedPlan(owner: Client, scenarioId: string) {
  const planId = await newPlan(owner, scenarioId);
  await owner.mutate('planSubmit', { planId });
  await owner.mutate('planApprove', { planId, version: 1 });
  return planId;
}

/** A team with a network, a scenario and a draft plan. */
export async function plannedTeam(url: string) {
  const team = await newTeam(url);
  const network = await newNetwork(team.owner, team.teamId);
  const scenarioId = await newScenario(team.owner, network.networkId);
  return { ...team, ...network, scenarioId, planId: await newPlan(team.owner, scenarioId) };
}
