import { expect } from 'vitest';
import { newNetwork, newScenario, newTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

async function newOwner(url: string) {
  const { owner, teamId } = await newTeam(url);
  const { networkId } = await newNetwork(owner, teamId);
  return { owner, teamId, networkId };
}

async function settingsOf(owner, id: string | null) {
  const fields = 'horizon costs { perDistance perStop } vehicles { count }';
  return (await owner.query(`query ($id: ID!) { scenario(id: $id) { settings { ${fields} } } }`, { id })).scenario
    .settings;
}

test('from Today to a first plan: default settings, a live solve, and stopping with the best', async ({
  open,
  url,
}) => {
  const { owner } = await newOwner(url);
  const page = await open('/', { as: owner });
  await page.getByRole('link', { name: 'Create a scenario' }).click();
  await page.getByRole('button', { name: 'Create scenario' }).click();
  await page.getByLabel('Time to search').selectOption('300');
  await page.waitForURL(/seconds=300/);
  await page.getByLabel('Look ahead').fill('3');
  await page.getByRole('button', { name: 'Save and solve' }).click();

  await page.getByRole('group', { name: /best cost found/ }).waitFor();
  await page.getByRole('button', { name: 'Stop and keep the best' }).click();
  await page.getByRole('link', { name: 'Open the plan' }).waitFor();
  await expectAccessible(page);
  expect((await settingsOf(owner, new URL(page.url()).searchParams.get('id'))).horizon).toBe(3);

  await page.getByRole('link', { name: 'Today' }).click();
  await page.getByText('Newest plan').waitFor();
  await expectAccessible(page);
});

test('a cancelled solve keeps no plan', async ({ open, url }) => {
  const { owner, networkId } = await newOwner(url);
  const page = await open(`/scenario?id=${await newScenario(owner, networkId)}&seconds=300`, {
    as: owner,
    phone: true,
  });
  await page.getByRole('button', { name: 'Solve' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Cancelled, so no plan was kept.').waitFor();
  await expectAccessible(page);
});

test('a fork takes the unsaved changes and lists its differences, in the team’s units', async ({ open, url }) => {
  const { owner, teamId, networkId } = await newOwner(url);
  await owner.mutate('teamUpdate', { teamId, distanceUnit: 'MILES', currency: 'GBP' });
  const id = await newScenario(owner, networkId);
  const page = await open(`/scenario?id=${id}`, { as: owner, dark: true });
  expect(await page.getByLabel('Driving', { exact: true }).inputValue()).toBe('1.61');
  await page.getByLabel('Driving', { exact: true }).fill('3.21869');
  await page.getByRole('button', { name: 'Change or close a site' }).click();
  await page.getByRole('button', { name: 'Depot C' }).click();
  await page.getByLabel('Closed').check();
  await page.getByRole('button', { name: 'Fork' }).click();
  await page.getByLabel('Name of the fork').fill('Dear fuel');
  await page.getByRole('button', { name: 'Create fork' }).click();

  const differences = page.getByRole('region', { name: 'Differences' }).getByRole('listitem');
  await expect
    .poll(async () => (await differences.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim()))
    .toEqual(['Driving 1.61 3.21869 £ / mi', 'Depot C: closed No Yes']);
  await expectAccessible(page);
  expect((await settingsOf(owner, id)).costs.perDistance).toBe(1);
  expect((await settingsOf(owner, new URL(page.url()).searchParams.get('id'))).costs.perDistance).toBeCloseTo(2, 5);
});

test('what was typed survives a refusal, a lost connection, a reload and a colleague’s save', async ({ open, url }) => {
  const { owner, networkId } = await newOwner(url);
  const scenarioId = await newScenario(owner, networkId);
  const page = await open(`/scenario?id=${scenarioId}`, { as: owner, expectedErrors: /ERR_INTERNET_DISCONNECTED/ });
  const save = page.getByRole('button', { name: 'Save', exact: true });
  await page.getByLabel('Each stop').fill('7');
  await page.getByLabel('Look ahead').fill('999');
  await save.click();
  await expect.poll(() => page.getByLabel('Look ahead').getAttribute('aria-invalid')).toBe('true');
  await page.getByLabel('Look ahead').fill('5');

  await page.context().setOffline(true);
  await save.click();
  await page.getByText('The connection is lost').waitFor();
  await page.context().setOffline(false);
  await page.getByText('The connection is lost').waitFor({ state: 'hidden' });

  await owner.mutate('scenarioUpdate', { scenarioId, notes: 'From a colleague' });
  await page.reload();
  await page.getByRole('button', { name: 'Keep mine' }).click();
  await save.click();
  await page.getByText('Scenario saved').waitFor();
  expect(await settingsOf(owner, scenarioId)).toMatchObject({ horizon: 5, costs: { perStop: 7 } });
});

test('a first scenario that cannot be made names the site at fault', async ({ open, url }) => {
  const { owner, networkId } = await newOwner(url);
  await owner.mutate('customerCreate', { networkId, externalId: 'Kiosk', x: 1, y: 1, stockPoint: { stock: 2 } });
  const page = await open('/scenarios?new=1', { as: owner });
  await page.getByRole('button', { name: 'Create scenario' }).click();
  await page.getByText(/Kiosk.* has no capacity/).waitFor();
});
