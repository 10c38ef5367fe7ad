import { expect } from 'vitest';
import { addMember, newNetwork, newTeam, plannedTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

test('a planner goes from the demand classes to a site, and adjusts a week', async ({ open, url }) => {
  const { owner } = await plannedTeam(url);
  const page = await open('/demand', { as: owner });
  await page.getByText('4 sites 100% of demand').waitFor();
  await page.getByText('Advanced: compare methods').click();
  await page.getByRole('cell', { name: 'Croston' }).waitFor();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Depot D' }).click();
  await page.getByText('1 of 20 units').waitFor();
  const deliveries = page.getByRole('region', { name: 'Next deliveries' });
  await deliveries.getByText('Draft').waitFor();
  await page.getByRole('button', { name: 'Adjust Jun 1', exact: true }).click();
  await page.getByLabel('Expected demand').fill('10');
  await page.getByLabel('Known orders').fill('5');
  await page.getByLabel('Note', { exact: true }).fill('<b>Trade fair</b>');
  await page.reload();
  await page.getByRole('button', { name: 'Save' }).click();

  const row = page.getByRole('row').filter({ hasText: '<b>Trade fair</b>' });
  await row.getByRole('cell', { name: '15.00', exact: true }).waitFor();
  expect(await row.innerText()).toMatch(/Set to 10\s+5 on order/);
  await deliveries.getByText('Out of date').waitFor();
  await expectAccessible(page);
});

test('a new site borrows a forecast until a rate is stated, which a viewer cannot do', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  const { networkId } = await newNetwork(owner, teamId);
  const input = { networkId, externalId: 'N', x: 1, y: 1, stockPoint: { capacity: 20 } };
  const path = `/site?id=${(await owner.mutate('customerCreate', input, 'site { id }')).site.id}`;

  const viewing = await open(path, { as: await addMember(owner, teamId, 'VIEWER'), phone: true, dark: true });
  await viewing.getByText('borrowed from the 4 sites').waitFor();
  expect(await viewing.getByRole('button', { name: /State a rate|Adjust \w/ }).count()).toBe(0);
  await expectAccessible(viewing);

  const page = await open(path, { as: owner });
  await page.getByRole('button', { name: 'State a rate' }).click();
  await page.getByLabel('Expected demand').fill('9');
  await page.getByRole('button', { name: 'Save' }).click();
  await viewing.getByText('the stated rate of 9 a week').waitFor();
});

test('with no history or a wrong link, the pages say what to do', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  await owner.mutate('networkCreate', { teamId, name: 'Empty', period: 'WEEK' });
  const page = await open('/demand', { as: owner });
  expect(await page.getByRole('link', { name: 'Import demand' }).getAttribute('href')).toContain('/import');
  await page.goto('/site?id=unknown');
  await page.getByText('This site was not found').waitFor();
});

test('a site is opened for one week in three, and then for all again', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  const { siteIds } = await newNetwork(owner, teamId);
  const stored = async () =>
    (await owner.query(`{ site(id: "${siteIds.A}") { openPeriods openFrom openCycle } }`)).site;
  const page = await open(`/site?id=${siteIds.A}`, { as: owner });
  await page.getByRole('button', { name: 'Edit site' }).click();
  await page.getByLabel('Open only for some weeks').check();
  await page.getByLabel('Counted from').fill('2026-06-01');
  await page.getByLabel('Repeats every').fill('3');
  await page.reload();
  for (const name of ['Jun 1', 'Jun 15']) await page.getByRole('button', { name, exact: true }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save' }).click();
  await page
    .getByRole('region', { name: 'Next deliveries' })
    .getByText('Takes deliveries in the week of Jun 15, and again every 3 weeks.')
    .waitFor();
  expect(await stored()).toEqual({ openPeriods: [3], openFrom: '2026-06-01', openCycle: 3 });

  await page.getByRole('button', { name: 'Edit site' }).click();
  await page.getByLabel('Open only for some weeks').uncheck();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(stored).toEqual({ openPeriods: null, openFrom: null, openCycle: null });
});
