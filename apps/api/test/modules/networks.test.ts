import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { useServer } from '../support/api.ts';
import { newNetwork, newTeam } from '../support/team.ts';

const server = useServer();
let owner, teamId, networkId, siteIds;
beforeAll(async () => void ({ owner, teamId } = await newTeam(server.url)));
beforeEach(async () => void ({ networkId, siteIds } = await newNetwork(owner, teamId)));

const read = async (fields) => (await owner.query(`{ network(id: "${networkId}") { ${fields} } }`)).network;
const externalIds = async (args = 'first: 50') =>
  (await read(`sites(${args}) { nodes { externalId } }`)).sites.nodes.map((site) => site.externalId);

describe('sites', () => {
  it('keeps 007 and 7 apart, and refuses a second 7', async () => {
    for (const externalId of ['007', '7']) await owner.mutate('customerCreate', { networkId, externalId });
    expect(await externalIds('first: 2')).toEqual(['007', '7']);
    const { errors } = await owner.attempt('customerCreate', { networkId, externalId: '7' });
    expect(errors).toMatchObject([{ code: 'CONFLICT', field: 'externalId' }]);
  });

  it('changes only the fields given, and clears those given as null', async () => {
    const input = { siteId: siteIds.A, serviceMinutes: 15, stockPoint: { stock: null, packSize: 5 } };
    const { site } = await owner.mutate(
      'customerUpdate',
      input,
      'site { name x serviceMinutes stockPoint { capacity stock packSize } }',
    );
    expect(site).toEqual({
      name: 'Depot A',
      x: 10,
      serviceMinutes: 15,
      stockPoint: { capacity: 20, stock: null, packSize: 5 },
    });
  });

  it('lets one of two edits of the same version through', async () => {
    const edits = ['East', 'West'].map((name) =>
      owner.attempt('customerUpdate', { siteId: siteIds.A, version: 1, name }),
    );
    expect((await Promise.all(edits)).flatMap((reply) => reply.errors)).toMatchObject([{ code: 'CONFLICT' }]);
  });

  it('stores nothing of an upsert with one bad site, and names it', async () => {
    const sites = [{ externalId: 'E' }, { externalId: 'A', stockPoint: { stock: 21 } }];
    const { errors } = await owner.attempt('sitesUpsert', { networkId, sites });
    expect(errors).toMatchObject([{ code: 'INVALID', field: 'sites.1.stockPoint.stock' }]);
    expect(await externalIds()).toEqual(['A', 'B', 'C', 'D', 'W']);
  });

  it('archives a site and brings it back', async () => {
    await owner.mutate('customerArchive', { siteId: siteIds.B });
    expect(await externalIds()).toEqual(['A', 'C', 'D', 'W']);
    expect(await externalIds('archived: true')).toEqual(['B']);
    await owner.mutate('customerArchive', { siteId: siteIds.B, restore: true });
    expect(await externalIds('last: 4')).toEqual(['B', 'C', 'D', 'W']);
  });

  it('serves a customer from the nearest warehouse unless it is assigned', async () => {
    await owner.mutate('warehouseCreate', { networkId, externalId: 'W2', x: 12, y: 5 });
    await owner.mutate('customerUpdate', { siteId: siteIds.B, warehouseId: siteIds.W });
    const { sites } = await read('sites(kind: CUSTOMER) { nodes { warehouse { externalId } } }');
    expect(sites.nodes.map((site) => site.warehouse.externalId)).toEqual(['W2', 'W', 'W', 'W']);
  });

  it('refuses a warehouse of another network', async () => {
    const other = await newNetwork(owner, teamId);
    const { errors } = await owner.attempt('customerUpdate', { siteId: siteIds.A, warehouseId: other.siteIds.W });
    expect(errors).toMatchObject([{ code: 'NOT_FOUND', field: 'warehouseId' }]);
  });
});

it('leaves the revision and the versions alone when an upsert changes nothing', async () => {
  const sync = async (stock, quantity) => {
    const site = { externalId: 'A', name: 'Depot A', x: 10, y: 0, stockPoint: { capacity: 20, stock } };
    const { sites } = await owner.mutate('sitesUpsert', { networkId, sites: [site] }, 'sites { version }');
    const lines = [{ site: 'A', date: '2026-01-12', quantity }];
    expect((await owner.mutate('demandUpsert', { networkId, lines }, 'count')).count).toBe(1);
    return [sites[0].version, (await read('revision')).revision];
  };
  const { revision } = await read('revision');
  expect([await sync(1, 4), await sync(2, 4), await sync(2, 5)]).toEqual([
    [1, revision],
    [2, revision + 1],
    [2, revision + 2],
  ]);
});

describe('demand', () => {
  it('adds lines of one day exactly, less a return, and replaces what was stored', async () => {
    const lines = [0.1, 0.2, -4].map((quantity) => ({ site: 'A', date: '2026-01-12', quantity }));
    await owner.mutate('demandUpsert', { networkId, lines });
    const { demand } = await read(
      `demand(siteId: "${siteIds.A}", from: "2026-01-12", until: "2026-01-12") { nodes { date quantity } }`,
    );
    expect(demand.nodes).toEqual([{ date: '2026-01-12', quantity: 0.3 }]);
  });

  it('pages through every row once', async () => {
    const first = (await read('demand(first: 30) { edges { cursor } pageInfo { endCursor } }')).demand;
    const rest = (await read(`demand(after: "${first.pageInfo.endCursor}") { edges { cursor } }`)).demand;
    expect(new Set([...first.edges, ...rest.edges].map((edge) => edge.cursor)).size).toBe(80);
    expect(rest.edges).toHaveLength(50);
  });

  it('archives a range of dates', async () => {
    const { count } = await owner.mutate(
      'demandArchive',
      { networkId, from: '2026-01-01', until: '2026-01-31' },
      'count',
    );
    expect(count).toBe(16);
    expect((await read('demand { totalCount }')).demand.totalCount).toBe(64);
  });

  it('needs a product named once there are two', async () => {
    await owner.mutate('productCreate', { networkId, externalId: 'oil', unit: 'litres' });
    const line = { site: 'A', date: '2026-01-05', quantity: 2 };
    expect((await owner.attempt('demandUpsert', { networkId, lines: [line] })).errors[0].message).toContain(
      '2 products',
    );
    await owner.mutate('demandUpsert', { networkId, lines: [{ ...line, product: 'oil' }] });
    expect((await read('demand { totalCount }')).demand.totalCount).toBe(81);
  });
});
