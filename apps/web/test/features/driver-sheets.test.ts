import { expect } from 'vitest';
import { plannedTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

test('a driver sees the stops of a route in order, on a phone and on paper', async ({ open, url }) => {
  const { owner, planId } = await plannedTeam(url);
  const { periods } = await (await owner.fetch(`/api/plans/${planId}/export.json`)).json();
  const page = await open(`/driver-sheets?plan=${planId}&route=1`, { as: owner, phone: true });
  const sheet = page.getByRole('region', { name: 'Route 1' });
  await sheet.waitFor();
  const rows = (await sheet.locator('tbody tr').allInnerTexts()).map((text) => text.trim().replace(/\s+/g, ' '));
  expect(rows).toEqual(
    periods[0].routes[0].stops.map(({ site, quantity }, index) => `${index + 1} Depot ${site} ${site} ${quantity}`),
  );
  await expectAccessible(page);

  await page.emulateMedia({ media: 'print' });
  expect([await page.getByText('Signature').isVisible(), await page.getByLabel('Period').isVisible()]).toEqual([
    true,
    false,
  ]);
});
