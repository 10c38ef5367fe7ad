import { templateTable, writeWorkbook } from '@tideover/tables';
import { expect } from 'vitest';
import { emptyNetwork, importTable } from '../../../api/test/support/files.ts';
import { newTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

const SITES = 'Nr;Name;Typ;x;y;Kapazität\nW;Mitte;Lager;0;0;\n007;<b>Nord</b>;Kunde;1;2;20\n';
const file = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

async function newcomer(url: string) {
  const { owner, teamId } = await newTeam(url);
  return { owner, networkId: await emptyNetwork(owner, teamId) };
}

test('a planner imports two files, corrects the guesses, and undoes one', async ({ open, url }) => {
  const page = await open('/import', { as: (await newcomer(url)).owner });
  const sales = `Kunde;Datum;rein;raus\n${'007;01/02/2026;9;2,5\n'.repeat(4)}`;
  await page.getByLabel('Files to import').setInputFiles([file('sales.csv', sales), file('sites.csv', SITES)]);
  await page.getByText('Ready: 2 to add').waitFor();
  await page.getByRole('group', { name: 'As it is understood' }).getByText('<b>Nord</b>').waitFor();
  await page.getByRole('button', { name: 'Import', exact: true }).click();

  await page.getByText('No column is clearly the quantity').waitFor();
  await page.getByLabel('Quantity').selectOption('raus');
  await page.getByText('Is "01/02/2026"').waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: '1 February 2026' }).click();
  await page.reload();
  await page.getByText('from Feb 1, 2026 to Feb 1, 2026. The quantities add up to 10.').waitFor();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: 'Create a scenario' }).waitFor();

  await page.getByRole('button', { name: 'Undo sales.csv' }).click();
  await page.getByRole('button', { name: 'Undo import' }).click();
  await page.getByText('Next, add their demand history.').waitFor();
});

test('pasted cells with a fault name its row, and cannot be imported', async ({ open, url }) => {
  const { owner, networkId } = await newcomer(url);
  await importTable(owner, networkId, 'sites', SITES);
  const page = await open('/import', { as: owner, phone: true });
  await page.getByRole('button', { name: 'Paste cells' }).click();
  await page
    .getByRole('textbox', { name: 'Cells' })
    .fill('site\tdate\tquantity\n007\t2026-01-05\t3\n007\t2026-01-12\tlots');
  await page.getByRole('button', { name: 'Read cells' }).click();
  await page.getByText('Row 3, “quantity”: "lots" is not a number.').waitFor();
  expect(await page.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true);
  await expectAccessible(page);
});

test('a planner leaves a sheet of a workbook out', async ({ open, url }) => {
  const page = await open('/import', { as: (await newcomer(url)).owner });
  await page
    .getByLabel('Files to import')
    .setInputFiles(file('all.xlsx', writeWorkbook([templateTable('sites'), templateTable('demand')])));
  await page.getByText('Ready: 7 to add').waitFor();
  await page.getByRole('region', { name: 'Sheet “Demand”' }).getByRole('button', { name: 'Leave out' }).click();
  await page.getByText('Ready: 3 to add').waitFor();
  await page.getByRole('button', { name: 'Read the sheet Demand' }).click();
  await page.getByText('Ready: 7 to add').waitFor();
});
