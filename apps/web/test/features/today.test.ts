import { expect } from 'vitest';
import { newNetwork, newPlan, newScenario, newTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

async function plannedWith(url: string, stock: Record<string, number>) {
  const { owner, teamId } = await newTeam(url);
  const { networkId } = await newNetwork(owner, teamId);
  const sites = [...'ABCD'].map((id) => ({ externalId: id, stockPoint: { capacity: 200, stock: stock[id] ?? 100 } }));
  await owner.mutate('sitesUpsert', { networkId, sites });
  await newPlan(owner, await newScenario(owner, networkId));
  return owner;
}

test('Today names the site at risk and what the plan brings it, and leads to that site', async ({ open, url }) => {
  const page = await open('/', { as: await plannedWith(url, { D: 0 }) });
  const rows = page.getByRole('region', { name: 'Likely to run out' }).getByRole('listitem');
  await expect
    .poll(() => rows.allInnerTexts())
    .toEqual([expect.stringMatching(/^Depot D\s+0 of 200 units in stock\s+Gets \d+ units/)]);
  await rows.click();
  await page.getByRole('heading', { name: 'Depot D' }).waitFor();
});

test('a plan that delivers nothing says why, and what to do', async ({ open, url }) => {
  const page = await open('/', { as: await plannedWith(url, {}), phone: true });
  await page.getByText('No deliveries in this plan').waitFor();
  await page.getByText('The sites start 50% full, with 400 units').waitFor();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'import today’s counts' }).click();
  await page.getByRole('button', { name: 'Choose files' }).waitFor();
});
