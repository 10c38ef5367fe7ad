import type { LargeTeam } from './large-team.ts';

export interface Read {
  name: string;
  /** In twenty requests. */
  share: number;
  query(team: LargeTeam, pick: { siteId: string; solveId: string }): string;
}

const SITE_ROW = `id externalId name kind x y
  stockPoint { capacity stock forecast { demandClass meanDemand periodsOfCover runOutChance } }`;

/** What a planning team's pages ask for. The two that fetch every site are the heaviest there are. */
export const READS: Read[] = [
  {
    name: 'scenarios and plans',
    share: 5,
    query: ({ networkId }) => `{ network(id: "${networkId}") {
      scenarios { nodes { id name latestSolve { status } } }
      plans { nodes { id name status outOfDate fillRate cost { total } } } } }`,
  },
  {
    name: 'the running solve',
    share: 5,
    query: (_, { solveId }) => `{ solve(id: "${solveId}") { status progress bestCost costCurve { seconds cost } } }`,
  },
  {
    name: 'one site, with 500 rows of demand',
    share: 5,
    query: ({ networkId }, { siteId }) => `{ site(id: "${siteId}") { ${SITE_ROW} }
      network(id: "${networkId}") { demand(siteId: "${siteId}", first: 500) { nodes { date quantity } } } }`,
  },
  {
    name: '100 sites with forecasts',
    share: 3,
    query: ({ networkId }) =>
      `{ network(id: "${networkId}") { sites(first: 100) { totalCount nodes { ${SITE_ROW} } } } }`,
  },
  {
    name: 'all sites with forecasts',
    share: 1,
    query: ({ networkId }) => `{ network(id: "${networkId}") { sites(first: 5000) { nodes { ${SITE_ROW} } } } }`,
  },
  {
    name: 'a whole plan',
    share: 1,
    query: ({ planId }) => `{ plan(id: "${planId}") { status cost { total }
      periods { startsOn routes { distance load stops { site { externalId name } quantity } } } } }`,
  },
];
