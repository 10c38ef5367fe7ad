import { expect, it } from 'vitest';
import { tempFile, tideover } from './tideover.ts';

async function forecast(text: string, ...flags: (string | number)[]) {
  const { status, stdout, stderr } = await tideover(
    'forecast',
    tempFile('demand.csv', text),
    '--format',
    'json',
    ...flags,
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const long = 'site,date,quantity\n007,2024-01-01,6\n007,2024-01-22,2\n7,2024-01-08,0\n007,2024-01-29,90\n';

it('forecasts each series of a long table up to a date', async () => {
  const { series } = await forecast(
    long,
    '--period',
    'week',
    '--until',
    '2024-01-22',
    '--method',
    'croston',
    '--horizon',
    2,
    '--quantiles',
    '0.9,0.1',
  );
  const quantiles = { '0.1': 0, '0.9': expect.any(Number) };
  expect(series).toEqual([
    {
      site: '007',
      product: null,
      class: 'lumpy',
      adi: 2,
      cv2: 0.5,
      method: 'croston',
      notes: ['2 weeks with no row taken as zero.'],
      // Sizes 6 and 2 smooth to 5.6, and intervals 1 and 3 to 1.2.
      forecast: ['2024-01-29', '2024-02-05'].map((startsOn) => ({
        startsOn,
        mean: expect.closeTo(5.6 / 1.2, 8),
        quantiles,
      })),
    },
    expect.objectContaining({ site: '7', class: null, adi: null, cv2: null }),
  ]);
});

it('reads a wide table either way round, and takes an empty cell as unknown', async () => {
  const down = await forecast('month,A,B\n2024-01,4,1\n2024-02,4,0\n2024-03,,2\n', '--period', 'month');
  const across = await forecast('site,2024-01,2024-02,2024-03\nA,4,4,\nB,1,0,2\n', '--period', 'month');
  expect(across).toEqual(down);
  expect(down).toMatchObject({
    startsOn: '2024-04-01',
    series: [
      { site: 'A', adi: 1 },
      { site: 'B', adi: 1.5 },
    ],
  });
});

it('prints a table, with notes and accuracy', async () => {
  const { stdout } = await tideover(
    'forecast',
    tempFile('demand.csv', long),
    '--period',
    'week',
    '--horizon',
    1,
    '--accuracy',
    2,
  );
  expect(stdout).toMatch(/^Site +Class +ADI +CV² +Period +Mean +50% +90%\n.*\n007 +lumpy +1\.67 +2\.31 +2024-02-05 /);
  expect(stdout).toContain('7: There was no demand');
  expect(stdout).toContain('Accuracy of 4 forecasts');
});

it.each([
  [['--quantiles', '90'], 'between 0 and 1'],
  [['--alpha', '0.2'], 'auto learns its own'],
  [['--until', '2020-01-01'], 'no whole week of demand up to 2020-01-01'],
])('refuses %j', async (flags, message) => {
  const result = await tideover('forecast', tempFile('demand.csv', long), '--period', 'week', ...flags);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
