import { readConfig, startServer } from '@tideover/api';
import { expect, it } from 'vitest';
import { Client, signIn, useServer } from './support/api.ts';

const server = useServer({ demo: true, workers: 0 });

it('has a whole demo team with no worker running, and makes it only once', async () => {
  const second = await startServer(readConfig({}, { databaseUrl: server.databaseUrl, port: 0, workers: 0 }));
  await second.close();

  const { demoAccounts } = (await new Client(server.url).query('{ server { demoAccounts { email password role } } }'))
    .server;
  expect(demoAccounts.map(({ role }) => role)).toEqual(['PLANNER', 'APPROVER']);
  const approver = await signIn(server.url, demoAccounts[1].email, demoAccounts[1].password);
  const { teams } = await approver.query(`{ teams { networks {
    sites(kind: CUSTOMER) { nodes { stockPoint { forecast { demandClass } } } }
    plans { nodes { status feasible periods { routes { load } } } } studies { totalCount } backtests { totalCount } } } }`);

  expect(teams).toHaveLength(1);
  const [{ sites, plans, studies, backtests }] = teams[0].networks;
  expect(sites.nodes).toHaveLength(60);
  expect(new Set(sites.nodes.map((site) => site.stockPoint.forecast.demandClass).filter(Boolean))).toEqual(
    new Set(['SMOOTH', 'ERRATIC', 'INTERMITTENT', 'LUMPY']),
  );
  expect(plans.nodes).toMatchObject([
    { status: 'IN_REVIEW', feasible: true },
    { status: 'APPROVED', feasible: true },
  ]);
  expect(plans.nodes[0].periods[0].routes).not.toEqual([]);
  expect([studies.totalCount, backtests.totalCount]).toEqual([1, 1]);
});
