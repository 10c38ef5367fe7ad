import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { newNetwork, newTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

async function newOwner(url: string) {
  const { owner, teamId } = await newTeam(url);
  return { owner, teamId, ...(await newNetwork(owner, teamId)) };
}

test('an edited stock is saved and reaches a colleague; a refused one stays in its cell', async ({ open, url }) => {
  const { owner } = await newOwner(url);
  const [mine, theirs] = [await open('/network', { as: owner }), await open('/network', { as: owner })];
  await theirs.getByLabel('Stock of Depot A').waitFor();
  const stock = mine.getByLabel('Stock of Depot A');
  await stock.fill('12.5');
  await stock.press('Enter');
  await expect.poll(() => theirs.getByLabel('Stock of Depot A').inputValue()).toBe('12.5');

  await stock.fill('-3');
  await stock.press('Enter');
  await mine.getByText(/negative/).waitFor();
  expect(await stock.inputValue()).toBe('-3');
  await expectAccessible(mine);
});

test('a site is added, with each error at its field, and exported as text', async ({ open, url }) => {
  const { owner } = await newOwner(url);
  const page = await open('/network', { as: owner });
  await page.getByRole('button', { name: 'Add a site' }).click();
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries({ Id: 'A', Name: '=1+1', X: '5', Y: '5', Capacity: '8' })) {
    await dialog.getByLabel(label, { exact: true }).fill(value);
  }
  await dialog.getByRole('button', { name: 'Add site' }).click();
  await expect.poll(() => dialog.getByLabel('Id', { exact: true }).getAttribute('aria-invalid')).toBe('true');
  await dialog.getByLabel('Id', { exact: true }).fill('E');
  await dialog.getByRole('button', { name: 'Add site' }).click();
  await page.getByRole('link', { name: '=1+1' }).waitFor();

  await page.getByRole('button', { name: 'Capacity' }).click();
  await page.waitForURL(/sort=capacity/);
  await page.reload();
  const downloaded = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export as CSV' }).click();
  const lines = (await readFile(await (await downloaded).path(), 'utf8')).split('\r\n');
  expect(lines[1]).toMatch(/^'=1\+1,E,/);
});

test('the map draws with WebGL, and selects in both directions', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  const { network } = await owner.mutate('networkCreate', { teamId, name: 'Alps', period: 'WEEK' }, 'network { id }');
  const sites = [-1, 0, 1].map((step) => ({
    externalId: `S${step + 1}`,
    lat: 47,
    lon: 10 + step,
    stockPoint: { capacity: 5 },
  }));
  await owner.mutate('sitesUpsert', { networkId: network.id, sites });
  const page = await open('/network', { as: owner, webGl: true });
  const { x, y, width, height } = (await page.locator('[data-drawn]').boundingBox())!;

  // The middle site lies at the middle of the map, give or take its margins.
  await expect
    .poll(
      async () => {
        await page.mouse.click(x + width / 2 - 8, y + height / 2 - 4);
        return page.locator('[role=row][aria-current]').allInnerTexts();
      },
      { interval: 1000 },
    )
    .toEqual([expect.stringContaining('S1')]);

  await page.getByRole('row', { name: /S2/ }).press('Enter');
  await page.getByRole('region', { name: 'S2' }).waitFor();
});

test('a table of 2,000 sites draws only the rows in view, and search finds any of them', async ({ open, url }) => {
  const { owner, networkId } = await newOwner(url);
  const sites = Array.from({ length: 2000 }, (_, i) => ({ externalId: `N${i}`, x: i % 50, y: i / 50 }));
  await owner.mutate('sitesUpsert', { networkId, sites });
  const page = await open('/network', { as: owner });
  await page.getByText('2,005 rows').waitFor();
  expect(await page.getByRole('row').count()).toBeLessThan(60);

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search' }).fill('n1999');
  await expect
    .poll(() => page.getByRole('listbox').getByRole('option').allInnerTexts())
    .toEqual([expect.stringContaining('N1999')]);
});

test('counts are typed down a column, and one scrolled out of view is not lost', async ({ open, url }) => {
  const { owner, networkId } = await newOwner(url);
  const sites = Array.from({ length: 200 }, (_, i) => ({ externalId: `N${i}`, x: i, y: 1 }));
  await owner.mutate('sitesUpsert', { networkId, sites });
  const page = await open('/network', { as: owner });
  await page.getByLabel('Stock of Depot A').focus();
  for (const key of ['7', 'Enter', 'ArrowDown', '9']) await page.keyboard.press(key);
  await page.getByRole('table').evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await page.getByLabel('Stock of Depot A').waitFor({ state: 'detached' });
  await page.keyboard.press('Tab');

  const query = `{ network(id: "${networkId}") { sites(first: 4) { nodes { stockPoint { stock } } } } }`;
  await expect
    .poll(async () => (await owner.query(query)).network.sites.nodes.map(({ stockPoint }) => stockPoint.stock))
    .toEqual([7, 1, 9, 1]);
});
