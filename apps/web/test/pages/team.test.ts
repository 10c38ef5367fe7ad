import { expect } from 'vitest';
import { Client, PASSWORD, signIn } from '../../../api/test/support/api.ts';
import { addMember, newTeam, plannedTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

test('an owner invites, changes a role, sets the units, and makes a key', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  const viewer = await addMember(owner, teamId, 'VIEWER');
  const page = await open('/team', { as: owner });

  await page.getByLabel('Email').fill('guest@example.test');
  await page.getByRole('button', { name: 'Invite' }).click();
  expect(await page.getByLabel('Invitation link').inputValue()).toContain(`${url}/join?token=`);
  await page.getByLabel('Role of Viewer').selectOption('APPROVER');
  await expect
    .poll(async () => (await viewer.query('{ teams { viewerRole } }')).teams, { timeout: 30_000 })
    .toEqual([{ viewerRole: 'APPROVER' }]);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByLabel('Distances').selectOption('MILES');
  await page.getByRole('button', { name: 'Save settings' }).click();
  await page.getByText('Saved').waitFor();

  await page.getByRole('tab', { name: 'API keys' }).click();
  await page.getByLabel('Name').fill('ERP');
  await page.getByRole('button', { name: 'Create key' }).click();
  const erp = new Client(url, { authorization: `Bearer ${await page.getByLabel('New key').inputValue()}` });
  expect((await erp.query('{ teams { distanceUnit } }')).teams).toEqual([{ distanceUnit: 'MILES' }]);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Webhooks' }).click();
  await page.getByLabel('Address').fill(`${url}/hook`);
  await page.getByRole('button', { name: 'Add webhook' }).click();
  await page.getByText(/private/).waitFor();

  await page.getByRole('tab', { name: 'Audit log' }).click();
  await page.getByText('made Viewer approver').waitFor();
  await expectAccessible(page);
});

test('a user changes their password', async ({ open, url }) => {
  const { owner } = await newTeam(url);
  const page = await open('/account', { as: owner, phone: true });
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill('another password');
  await page.getByRole('button', { name: 'Change password' }).click();
  await page.getByText('Your password is changed').waitFor();
  await expectAccessible(page);
  await signIn(url, owner.email, 'another password');
});

test('a stale reset link says so', async ({ open }) => {
  const page = await open('/reset-password?token=stale', { expectedErrors: /status of 400/ });
  await page.getByLabel('New password').fill('another password');
  await page.getByRole('button', { name: 'Change password' }).click();
  await page.getByText('This link is used or has expired.').waitFor();
  await expectAccessible(page);
});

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
