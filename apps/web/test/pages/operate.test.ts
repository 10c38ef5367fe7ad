import { expect } from 'vitest';
import { plannedTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

test('a planner records a burst of demand, accepts a transfer, and rolls on', async ({ open, url }) => {
  const { owner, teamId, planId } = await plannedTeam(url);
  await owner.mutate('teamUpdate', { teamId, allowSelfApproval: true });
  await owner.mutate('planSubmit', { planId });
  await owner.mutate('planApprove', { planId, version: 1 });
  const page = await open('/operate', { as: owner });

  await page.getByRole('button', { name: 'Record from a file' }).click();
  const buffer = Buffer.from('site,delivered\nA,0\nB,19\nC,0\nD,0\n');
  await page.getByLabel('File', { exact: true }).setInputFiles({ name: 'week.csv', mimeType: 'text/csv', buffer });
  await page.getByLabel('The quantities are').selectOption('DELIVERED');
  await page.getByRole('button', { name: 'Record', exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByLabel('Demand at Depot A').fill('5');
  await page.keyboard.press('Enter');
  await page.getByText('1 site is short.').waitFor();

  await page.getByRole('button', { name: 'Suggest transfers' }).click();
  await page.getByRole('button', { name: 'Accept' }).click();
  await page.getByText('No site is short.').waitFor();
  expect(await page.getByLabel('Closing at Depot B').inputValue()).toBe('16');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Close the week' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close the week' }).click();
  await page.getByRole('link', { name: 'Plan the next week' }).click();
  await page.getByRole('heading', { name: 'Base from 2026-06-01' }).waitFor();
});
