import { expect } from 'vitest';
import { Client } from '../../../api/test/support/api.ts';
import { addMember, newTeam } from '../../../api/test/support/team.ts';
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

test('saving one setting after a reload leaves a colleague’s change to another standing', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  const page = await open('/team?tab=settings', { as: owner });
  await page.getByLabel('Team name').fill('Parts');
  await owner.mutate('teamUpdate', { teamId, currency: 'CHF' });
  await page.reload();
  await page.getByRole('button', { name: 'Save settings' }).click();
  await page.getByText('Saved').waitFor();
  expect((await owner.query('{ teams { name currency } }')).teams).toEqual([{ name: 'Parts', currency: 'CHF' }]);
});
