import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { saveRoutes } from '../../../api/test/support/plans.ts';
import { addMember, plannedTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

/** Version 2 of the plan has routes A-B and C-D in week 1, and nothing in week 2. */
async function teamWithRoutes(url: string) {
  const team = await plannedTeam(url);
  await saveRoutes(
    team.owner,
    team.planId,
    1,
    [
      { A: 5, B: 5 },
      { C: 5, D: 5 },
    ],
    [],
  );
  return team;
}

async function savedRoutes({ owner, planId }) {
  const text =
    'query ($planId: ID!) { plan(id: $planId) { periods { routes { stops { site { externalId } quantity } } } } }';
  const { plan } = await owner.query(text, { planId });
  return plan.periods.map(({ routes }) =>
    routes.map(({ stops }) => stops.map((stop) => stop.site.externalId + stop.quantity).join(' ')),
  );
}

const row = (page: Page, site: string) => page.locator('[data-site-row]', { hasText: `Depot ${site}` });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('a planner drags, types and undoes, sees the cost, and saves', async ({ open, url }) => {
  const team = await teamWithRoutes(url);
  const page = await open(`/plan?id=${team.planId}`, { as: team.owner });

  // Routes of 34 km each become one of 40 km and one of 20.
  await row(page, 'C').hover();
  await page.mouse.down();
  await row(page, 'B').hover({ position: { x: 80, y: 24 } });
  await row(page, 'B').hover({ position: { x: 90, y: 25 } });
  await page.getByRole('status', { name: 'Cost of this move' }).getByText('-$8.28').waitFor();
  await page.mouse.up();
  await page.getByRole('region', { name: 'Unsaved changes' }).getByText('-$8.28').waitFor();

  await row(page, 'A').click();
  await page.getByText(/of running out .* this stop adds/).waitFor();
  await page.getByLabel('Quantity').fill('25');
  await page.keyboard.press('Enter');
  await page.getByText('Breaks 1 rule').waitFor();
  await expectAccessible(page);
  await button(page, 'Undo').click();

  await row(page, 'A').press('Shift+ArrowDown');
  await row(page, 'D').dragTo(page.getByRole('radio', { name: /week 2/i }));
  await page.getByText('3 unsaved changes').waitFor();
  await page.reload();
  await button(page, 'Save').click();
  await button(page, 'Version 3').waitFor();
  expect(await savedRoutes(team)).toEqual([['B5 A5 C5'], ['D5']]);

  await button(page, 'Version 3').click();
  await page.getByRole('button', { name: /^Version 2/ }).click();
  await button(page, 'Restore').click();
  await button(page, 'Version 4').waitFor();
  expect(await savedRoutes(team)).toEqual([['A5 B5', 'C5 D5'], []]);
});

test('a colleague’s save never takes unsaved edits away, and locks outlast a solve', async ({ open, url }) => {
  const team = await teamWithRoutes(url);
  const page = await open(`/plan?id=${team.planId}`, { as: team.owner });
  await row(page, 'D').press('Delete');
  await page.getByLabel('Never deliver in week 1').check();
  await button(page, 'Change route 1').click();
  await page.getByRole('menuitem', { name: 'Freeze route' }).click();

  await saveRoutes(await addMember(team.owner, team.teamId, 'PLANNER'), team.planId, 2, [{ D: 1 }], []);
  await page.getByText('Planner saved version 3 while you were editing').waitFor();
  expect(await button(page, 'Save').isDisabled()).toBe(true);
  await button(page, 'Save over theirs').click();
  await page.getByRole('region', { name: 'Unsaved changes' }).waitFor({ state: 'detached' });
  expect(await savedRoutes(team)).toEqual([['A5 B5', 'C5'], []]);

  await button(page, 'Solve again').click();
  await page.getByLabel('Time to search').fill('0.3');
  await button(page, 'Solve').click();
  await page.getByText('Solved again, and saved as version 5.').waitFor();
  const [firstWeek] = await savedRoutes(team);
  expect(firstWeek).toContain('A5 B5');
  expect(firstWeek.join()).not.toContain('D');
});

test('a viewer on a phone compares two plans, and reads one', async ({ open, url }) => {
  const { owner, teamId, planId } = await teamWithRoutes(url);
  const { plan } = await owner.mutate('planCopy', { planId, name: '<b>Merged</b>' }, 'plan { id }');
  await saveRoutes(owner, plan.id, 1, [{ A: 5, B: 5, C: 5 }], []);
  const page = await open('/plans', { as: await addMember(owner, teamId, 'VIEWER'), phone: true, dark: true });

  await page.getByLabel('Compare Base').check();
  await page.getByLabel('Compare <b>Merged</b>').check();
  await page.getByRole('link', { name: 'Compare 2 plans' }).click();
  await page.getByText('0 added · 1 dropped · 0 moved · 0 resized').waitFor();
  expect(await page.getByRole('row', { name: /^Distance/ }).innerText()).toMatch(/68 km\s+40 km/);
  await expectAccessible(page);

  await page.getByRole('link', { name: '<b>Merged</b>' }).click();
  await page.getByRole('radio', { name: 'Stock' }).click();
  await page
    .getByRole('row', { name: /Depot D/ })
    .getByRole('gridcell')
    .first()
    .click();
  await page.getByText('Why no delivery').waitFor();
  expect(await button(page, 'Add a delivery').count()).toBe(0);
  await expectAccessible(page);
});

test('a planner renames a plan, exports it, and goes on to its driver sheets', async ({ open, url }) => {
  const { owner, planId } = await teamWithRoutes(url);
  const page = await open(`/plan?id=${planId}`, { as: owner });
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByLabel('Name', { exact: true }).fill('May & June');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'May & June' }).waitFor();

  await button(page, 'Export').click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'JSON', exact: true }).click(),
  ]);
  expect(file.suggestedFilename()).toBe('May & June v2.json');
  const { periods } = JSON.parse(await readFile(await file.path(), 'utf8'));
  expect(periods[0].routes.map(({ stops }) => stops.map(({ site }) => site).join(''))).toEqual(['AB', 'CD']);

  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Driver sheets' }).click();
  await page.getByRole('region', { name: 'Route 2' }).getByText('Depot D').waitFor();
});

test('a plan opened by its address is asked for once, and loads no map until the map is shown', async ({
  open,
  url,
}) => {
  const { owner, planId } = await teamWithRoutes(url);
  const page = await open('/plans', { as: owner, webGl: true });
  await page.waitForURL(/\/plans\?network=/);
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.postDataJSON()?.operationName ?? new URL(request.url()).pathname));

  await page.goto(`/plan?id=${planId}&view=cost`);
  await page.getByRole('heading', { name: 'What the plan is expected to cost' }).waitFor();
  expect(asked.filter((name) => /^(PlanVersionContent|\/map\/)/.test(name))).toEqual(['PlanVersionContent']);
  await page.getByRole('radio', { name: 'Map' }).click();
  await page.locator('[data-drawn]').waitFor();
});
