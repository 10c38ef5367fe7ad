import { expect, it } from 'vitest';
import { tempFile, tideover } from './tideover.ts';

it('prints demand as it was read, with a corrected column', async () => {
  const file = tempFile('sales.csv', 'Filiale;Datum;rein;raus\n007;13.03.2024;1;2,5\n007;13.03.2024;1;(1)\n');
  const { status, stdout, stderr } = await tideover(
    'inspect',
    file,
    '--as',
    'demand',
    '--map',
    'quantity=raus',
    'site=A',
    '--format',
    'json',
  );
  const { records, warnings, errors } = JSON.parse(stdout);
  expect([status, errors]).toEqual([0, []]);
  expect(stderr).toContain('are returns');
  expect(records).toEqual([2.5, -1].map((quantity) => ({ site: '007', product: null, date: '2024-03-13', quantity })));
  expect(warnings).toMatchObject([
    { code: 'unused-columns' },
    { code: 'returns', row: 3, column: 'raus' },
    { code: 'duplicates' },
  ]);
});

it('names site fields as the columns of sites.csv', async () => {
  const file = tempFile('sites.csv', 'id,x,y,Pack Size,stock\nA,1,2,6,\n');
  const { stdout } = await tideover('inspect', file, '--as', 'sites', '--format', 'json');
  expect(JSON.parse(stdout).records).toEqual([{ id: 'A', x: 1, y: 2, pack_size: 6 }]);
});

it('ends with status 2 and the place of a fault', async () => {
  const { status, stdout, stderr } = await tideover(
    'inspect',
    tempFile('d.csv', 'site,date,quantity\nA,soon,1\n'),
    '--as',
    'demand',
  );
  expect(status).toBe(2);
  expect(stdout).toContain('header in row 1');
  expect(stderr).toContain('Row 2, column "date": "soon" is not a date.');
});
