import { plannedTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

test('a stranger reads a shared plan until the link is revoked', async ({ open, url }) => {
  const { owner, planId } = await plannedTeam(url);
  const page = await open(`/review?id=${planId}`, { as: owner });
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Create link' }).click();

  const shared = await open(await page.getByLabel('Link', { exact: true }).inputValue(), { phone: true });
  await shared.getByRole('button', { name: 'Depot A' }).first().waitFor();
  await expectAccessible(shared);

  await page.getByRole('button', { name: 'Revoke' }).click();
  await page.getByRole('button', { name: 'Revoke' }).waitFor({ state: 'detached' });
  await shared.reload();
  await shared.getByText('This link no longer works').waitFor();
});
