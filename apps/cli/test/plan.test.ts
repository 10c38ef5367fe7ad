import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { tempFile, tideover } from './tideover.ts';

const settings = { vehicles: [{ count: 1, capacity: 50 }], costs: { holding: 0.1, shortage: 20 }, horizon: 2 };
const sites = 'id,type,x,y,capacity,stock\nW,warehouse,0,0,,\n007,customer,3,4,10,0\n';
const mondays = Array.from({ length: 12 }, (_, week) =>
  new Date(Date.UTC(2024, 0, 1 + 7 * week)).toJSON().slice(0, 10),
);
const demand = `site,date,quantity\n${mondays.map((date) => `007,${date},4\n`).join('')}`;

function files(changes: { sites?: string; settings?: object } = {}) {
  return [
    ...['--sites', tempFile('sites.csv', changes.sites ?? sites)],
    ...['--demand', tempFile('demand.csv', demand)],
    ...['--settings', tempFile('settings.json', changes.settings ?? settings)],
    ...['--iterations', '100'],
  ];
}

describe('tideover plan', () => {
  it('plans the periods after the history, as JSON', async () => {
    const { status, stdout } = await tideover('plan', ...files(), '--policy', 'reorder-point', '--format', 'json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      feasible: true,
      cost: { routing: 10 },
      periods: [
        { startsOn: '2024-03-25', routes: [{ stops: [{ site: '007', quantity: 10 }] }] },
        { startsOn: '2024-04-01', routes: [] },
      ],
    });
  });

  it('serves a site from the warehouse that it names, though another is nearer', async () => {
    const two = 'id,type,x,y,capacity,served_by\nW,warehouse,0,0,,\nV,warehouse,3,5,,\n007,customer,3,4,10,W\n';
    const { stdout } = await tideover(
      'plan',
      ...files({ sites: two, settings: { ...settings, warehouse: 'W' } }),
      '--format',
      'json',
    );
    expect(JSON.parse(stdout).periods[0].routes).toMatchObject([{ stops: [{ site: '007' }] }]);
  });

  it('warns of demand at the warehouse, which no plan serves', async () => {
    const more = tempFile('demand.csv', `${demand}W,${mondays[0]},9\n`);
    expect((await tideover('plan', ...files(), '--demand', more)).stderr).toContain('Skipped 1 unknown site: "W"');
  });

  it('keeps to the dated calendar of a site', async () => {
    // Open every second week from 18 March: not on the 25th, but on 1 April.
    const dated =
      'id,type,x,y,capacity,open_periods,open_from,open_cycle\nW,warehouse,0,0,,,,\n007,customer,3,4,10,1,2024-03-18,2\n';
    const { stdout } = await tideover('plan', ...files({ sites: dated }), '--format', 'json');
    expect(JSON.parse(stdout).periods.map(({ routes }) => routes.length)).toEqual([0, 1]);
  });

  it('warns when --from leaves no history', async () => {
    expect((await tideover('plan', ...files(), '--from', '2023-01-02')).stderr).toContain(
      'no demand before 2023-01-02',
    );
  });

  it('prints the example as tables, with reasons', async () => {
    const example = (name: string) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
    const { status, stdout } = await tideover(
      ...['plan', '--sites', example('sites.csv'), '--demand', example('demand.csv')],
      ...['--settings', example('settings.json'), '--iterations', 500],
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/chance of running out by week \d.*this stop adds [\d.]+ km/);
    expect(stdout).toContain('Expected fill rate');
  });

  it.each([
    [{ settings: { ...settings, horizn: 3 } }, 'Did you mean "horizon"?'],
    [{ sites: sites.replace('warehouse,0,0,,', 'customer,0,0,5,0') }, 'has no warehouse'],
    [{ sites: `${sites}V,warehouse,9,9,,\n` }, 'There are 2 warehouses (W, V)'],
  ])('refuses bad input, and names the cause', async (changes, cause) => {
    const { status, stderr } = await tideover('plan', ...files(changes));
    expect(status).toBe(2);
    expect(stderr).toContain(cause);
  });
});

describe('tideover backtest', () => {
  const replay = (periods: number) =>
    tideover(
      'backtest',
      ...files(),
      '--from',
      '2024-03-11',
      '--periods',
      periods,
      '--policy',
      'forecast',
      '--format',
      'json',
    );

  it('prints what was carried out', async () => {
    // One trip of 10 fills the site, which closes the two weeks with 6 and 2.
    expect(JSON.parse((await replay(2)).stdout)).toMatchObject({
      cost: { total: 10.8 },
      fillRate: 1,
      periods: [{ startsOn: '2024-03-11' }, { startsOn: '2024-03-18' }],
    });
  });

  it('does not run past the last record', async () => {
    const { status, stderr } = await replay(3);
    expect(status).toBe(2);
    expect(stderr).toContain('only 2 of the 3 periods');
  });
});
