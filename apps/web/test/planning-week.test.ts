import { addPeriods } from '@tideover/forecast';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { emptyNetwork } from '../../api/test/support/files.ts';
import { addMember, newTeam } from '../../api/test/support/team.ts';
import { expectAccessible, test } from './support/browser.ts';

const SITES = `id,name,type,x,y,capacity,stock
W,Warehouse,warehouse,0,0,,
A,Depot A,customer,10,0,20,1
B,Depot B,customer,10,10,20,1
C,Depot C,customer,0,10,20,1`;
const WEEKS = Array.from({ length: 20 }, (_, week) => addPeriods('2026-01-05', 'week', week));
const DEMAND = [
  'site,date,quantity',
  ...[...'ABC'].flatMap((site) => WEEKS.map((date, week) => `${site},${date},${3 + (week % 3)}`)),
].join('\n');

const csv = (name: string, text: string) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const confirm = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
const go = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();

async function solve(page: Page) {
  await page.getByLabel('Time to search').selectOption('300');
  await page.waitForURL(/seconds=300/);
  await press(page, 'Solve');
  await page.getByRole('group', { name: /best cost found/ }).waitFor();
  await press(page, 'Stop and keep the best');
  await page.getByRole('link', { name: 'Open the plan' }).click();
  await page.getByRole('button', { name: 'Version 1' }).waitFor();
}

test(
  'a planner and an approver take a week from two files to the next week’s plan',
  { timeout: 600_000 },
  async ({ open, url }) => {
    const { owner, teamId } = await newTeam(url);
    await emptyNetwork(owner, teamId);
    const planner = await open('/import', { as: await addMember(owner, teamId, 'PLANNER') });
    const approver = await open('/reviews', {
      as: await addMember(owner, teamId, 'APPROVER'),
      phone: true,
      dark: true,
    });

    // Import.
    await planner.getByLabel('Files to import').setInputFiles([csv('sites.csv', SITES), csv('demand.csv', DEMAND)]);
    for (const count of [4, 60]) {
      await planner.getByText(`Ready: ${count} to add`).waitFor();
      await press(planner, 'Import');
    }

    // Two scenarios, compared.
    await planner.getByRole('link', { name: 'Create a scenario' }).click();
    await press(planner, 'Create scenario');
    await solve(planner);
    await planner.goBack();
    await planner.getByLabel('Each stop').fill('4');
    await press(planner, 'Fork');
    await planner.getByLabel('Name of the fork').fill('Dear stops');
    await press(planner, 'Create fork');
    await planner.getByRole('heading', { name: 'Dear stops' }).waitFor();
    await solve(planner);
    await go(planner, 'Plans');
    await planner.getByLabel('Compare Dear stops').waitFor();
    for (const box of await planner.getByRole('checkbox', { name: /^Compare / }).all()) await box.check();
    await planner.getByRole('link', { name: 'Compare 2 plans' }).click();
    await planner.getByRole('row', { name: /^Fill rate/ }).waitFor();
    await planner.getByRole('link', { name: 'Dear stops' }).first().click();
    await planner.waitForURL(/\/plan\?/);
    const planId = new URL(planner.url()).searchParams.get('id');

    // The approver hears of the review at once, and asks for a change.
    await planner.goto(`/review?id=${planId}`);
    await press(planner, 'Submit for review');
    await confirm(planner, 'Submit');
    await approver.getByRole('link', { name: /Planner asked for a review/ }).click();
    await press(approver, 'Ask for changes');
    await approver.getByLabel('What should change?').fill('<i>A</i> has no room for more than 2.');
    await confirm(approver, 'Send back');
    await planner.getByText('<i>A</i> has no room for more than 2.').waitFor();
    await press(planner, 'Reply');
    await planner.getByLabel('Write a reply').fill('@Approver will do.');
    await press(planner, 'Send reply');
    await approver.getByText('@Approver will do.').waitFor();
    await press(approver, 'Resolve');

    // The planner edits. The approver must read the new version before approving.
    await planner.getByRole('link', { name: 'Open plan' }).click();
    await planner.getByRole('button', { name: 'Version 1' }).waitFor();
    await planner.getByRole('button', { name: 'Depot A' }).first().click();
    await planner.getByLabel('Quantity').fill('2');
    await planner.keyboard.press('Enter');
    await press(planner, 'Save and review');
    await press(planner, 'Submit for review');
    await confirm(planner, 'Submit');
    await expect
      .poll(() => approver.getByRole('button', { name: 'Approve' }).isDisabled(), { timeout: 60_000 })
      .toBe(true);
    await press(approver, 'Show version 2');
    await press(approver, 'Approve');
    await confirm(approver, 'Approve');
    await approver.getByText('This plan is in force.').waitFor();
    await expectAccessible(approver);

    // The week happens: A has 1 + 2, is asked for 7, and gets the rest from B.
    await planner.getByRole('link', { name: 'Record what happens' }).click();
    await press(planner, 'Record from a file');
    await planner.getByLabel('File', { exact: true }).setInputFiles(csv('week.csv', 'site,delivered\nB,19\nC,0'));
    await planner.getByLabel('The quantities are').selectOption('DELIVERED');
    await confirm(planner, 'Record');
    await planner.getByRole('dialog').waitFor({ state: 'detached' });
    await planner.getByLabel('Demand at Depot A').fill('7');
    await planner.getByLabel('Demand at Depot C').fill('1');
    await planner.keyboard.press('Enter');
    await expect.poll(() => planner.getByLabel('Closing at Depot C').inputValue(), { timeout: 60_000 }).toBe('0');
    await press(planner, 'Suggest transfers');
    await press(planner, 'Accept');
    await planner.getByText('No site is short.').waitFor();
    expect(await planner.getByLabel('Closing at Depot B').inputValue()).toBe('16');
    await expectAccessible(planner);

    // The next week starts from there.
    await press(planner, 'Close the week');
    await confirm(planner, 'Close the week');
    await planner.getByRole('link', { name: 'Plan the next week' }).click();
    await planner.getByRole('heading', { name: 'Dear stops from 2026-06-01' }).waitFor();
    await solve(planner);
    const { plan } = await owner.query(
      `{ plan(id: "${new URL(planner.url()).searchParams.get('id')}") { startsOn sites { stock } } }`,
    );
    expect(plan).toEqual({ startsOn: '2026-06-01', sites: [{ stock: 0 }, { stock: 16 }, { stock: 0 }] });
  },
);
