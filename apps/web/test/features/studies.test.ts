import { expect } from 'vitest';
import { newNetwork, newScenario, newTeam, SETTINGS } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

async function plannerWithScenario(url: string) {
  const { owner, teamId } = await newTeam(url);
  await newScenario(owner, (await newNetwork(owner, teamId)).networkId);
  return owner;
}

test('a planner sweeps the vehicle capacity, and opens one of the plans', async ({ open, url }) => {
  const page = await open('/studies', { as: await plannerWithScenario(url) });
  await page.getByRole('button', { name: 'New study' }).click();
  const values = page.getByRole('textbox', { name: /^Vehicle capacity/ });
  expect(await values.inputValue()).toBe('30, 45, 60, 90, 120');
  await page.getByLabel('Time for each solve').fill('0.2');
  await values.fill('ten 60');
  await page.getByRole('button', { name: 'Start study' }).click();
  await page.getByText('Give numbers').waitFor();

  await values.fill('10, 60');
  await page.getByRole('button', { name: 'Start study' }).click();
  await page.getByRole('link', { name: /Compare them/ }).waitFor();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Open plan' }).first().click();
  await page.getByRole('heading', { name: 'Base, vehicle capacity 10' }).waitFor();
});

test('a planner replays two approaches, and sees what one saves', async ({ open, url }) => {
  const page = await open('/backtests', { as: await plannerWithScenario(url) });
  await page.getByRole('button', { name: 'New backtest' }).click();
  await page.getByLabel('Replay the last').fill('2');
  await page.getByLabel('Trust the forecast').uncheck();
  await page.getByRole('button', { name: 'Start backtest' }).click();

  await page.getByText('It would have saved').waitFor();
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('2 weeks from May 11, 2026');
  expect(await page.getByText('Demand replayed').locator('..').innerText()).toContain('22 units');
  await expectAccessible(page);
});

test('a study warns when its cheapest plan is cheap because it serves less', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  const settings = {
    ...SETTINGS,
    costs: { perDistance: 1, perStop: 5, holding: 10 },
    transfers: null,
    targetFillRate: 0.98,
  };
  const scenarioId = await newScenario(owner, (await newNetwork(owner, teamId)).networkId, { settings });
  const axes = [{ setting: 'VEHICLE_CAPACITY', values: [60, 1] }];
  const { study } = await owner.mutate('studyStart', { scenarioId, axes, iterations: 200 }, 'study { id }');
  const page = await open(`/study?id=${study.id}`, { as: owner });
  await page.getByText('The cheapest plan also serves less').waitFor();
});
