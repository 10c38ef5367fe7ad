import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { saveRoutes } from '../../../api/test/support/plans.ts';
import { plannedTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

/** Week 1 fills A and leaves the others with 1 each, so A is the only site with stock to give. */
async function teamWithOneDonor(url: string) {
  const team = await plannedTeam(url);
  await saveRoutes(team.owner, team.planId, 1, [{ A: 19 }], []);
  return team;
}

/** Clicks a point of the sites' own plane, which the map fits between x = ±10 and y = 0 to 10. */
async function clickMap(page: Page, x: number, y: number) {
  const box = (await page.locator('[data-drawn] canvas').boundingBox())!;
  const [width, height] = [box.width - 40 - 56, box.height - 48 - 56];
  const scale = Math.min(width / 20, height / 10);
  await page.mouse.click(box.x + 40 + width / 2 + x * scale, box.y + 48 + height / 2 - (y - 5) * scale);
}

const pressed = (page: Page, name: RegExp) => page.getByRole('button', { name, pressed: true });

test('a click on the map opens a site, a route or a possible transfer in the list', async ({ open, url }) => {
  const { owner, planId } = await teamWithOneDonor(url);
  const page = await open(`/plan?id=${planId}`, { as: owner, webGl: true });

  await clickMap(page, 0, 10);
  await page.getByRole('button', { name: /^Depot C \d+%/, expanded: true }).waitFor();
  await clickMap(page, 10, 5);
  await pressed(page, /^Depot A to Depot B ~[\d.]+ units? \d+%/).waitFor();
  await clickMap(page, -8, 8);
  await pressed(page, /./).waitFor({ state: 'detached' });

  // The transfer from A to D lies over the route, so the route is clicked in a week without one.
  await saveRoutes(owner, planId, 2, [{ A: 19, B: 19, C: 19, D: 19 }], []);
  await page.getByRole('button', { name: 'Version 3' }).waitFor();
  await expect.poll(() => clickMap(page, 5, 10).then(() => pressed(page, /^Route 1/).count())).toBe(1);
});

test('transfers that were carried out replace the possible ones, and the list picks them out on the map', async ({
  open,
  url,
}) => {
  const { owner, teamId, planId } = await teamWithOneDonor(url);
  await owner.mutate('teamUpdate', { teamId, allowSelfApproval: true });
  await owner.mutate('planSubmit', { planId });
  await owner.mutate('planApprove', { planId, version: 2 });
  const page = await open(`/plan?id=${planId}`, { as: owner });
  await page.getByRole('region', { name: 'Possible transfers' }).waitFor();

  const week = { planId, period: 1 };
  await owner.mutate('actualsRecord', { ...week, lines: [{ site: 'B', demand: 6 }] });
  const { operation } = await owner.mutate('transfersSuggest', week, 'operation { transfers { id } }');
  await owner.mutate('transferDecide', { ...week, transferId: operation.transfers[0].id, accept: true });

  await page.getByRole('button', { name: 'Depot A to Depot B 5 units Accepted' }).click();
  const opacityOf = (name: string) => page.locator('polyline', { hasText: name }).getAttribute('opacity');
  await expect.poll(() => opacityOf('Route 1')).toBe('0.2');
  expect(await opacityOf('Depot A to Depot B')).toBe('1');
  expect(await page.getByRole('region', { name: 'Possible transfers' }).count()).toBe(0);
  await expectAccessible(page);
});
