import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { PASSWORD, signIn } from '../../../api/test/support/api.ts';
import { newNetwork, newTeam } from '../../../api/test/support/team.ts';
import { expectAccessible, test } from '../support/browser.ts';

const newEmail = () => `${randomUUID()}@example.test`;

test('a newcomer signs up, makes a team, and is shown three steps', async ({ open }) => {
  const page = await open('/');
  await page.getByRole('link', { name: 'Create an account' }).click();
  await page.getByLabel('Your name').fill('Planner');
  await page.getByLabel('Email').fill(newEmail());
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();

  await page.getByLabel('Team name').fill('<b>Spares</b>');
  await page.reload();
  expect(await page.getByLabel('Team name').inputValue()).toBe('<b>Spares</b>');
  await page.getByRole('button', { name: 'Create team' }).click();

  await page.getByRole('link', { name: 'Import sites' }).waitFor();
  expect(await page.getByRole('button', { name: /Main network/ }).innerText()).toContain('<b>Spares</b>');
  await expectAccessible(page);
});

test('signing in keeps the address after a wrong password, and returns to the page asked for', async ({
  open,
  url,
}) => {
  const { owner, teamId } = await newTeam(url);
  await newNetwork(owner, teamId);
  const page = await open('/network?q=Depot+B', { expectedErrors: /401/ });
  await page.getByLabel('Email').fill(owner.email);
  await page.getByLabel('Password').fill('not the password');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByText('Invalid email or password').waitFor();
  await expectAccessible(page);

  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByText('1 of 5 rows').waitFor();
});

test('an invited viewer joins, and can read but not edit', async ({ open, url }) => {
  const { owner, teamId } = await newTeam(url);
  await newNetwork(owner, teamId);
  const { token } = await owner.mutate('invitationCreate', { teamId, email: newEmail(), role: 'VIEWER' }, 'token');
  const page = await open(`/join?token=${token}`);
  await page.getByLabel('Your name').fill('Viewer');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account and join' }).click();

  await page.getByRole('link', { name: 'Network' }).click();
  await page.getByRole('link', { name: 'Depot A' }).waitFor();
  expect(await page.getByRole('spinbutton').count()).toBe(0);
  expect(await page.getByRole('button', { name: 'Add a site' }).count()).toBe(0);

  await page.goto(`/join?token=${token}`);
  await page.getByText('This invitation no longer works').waitFor();
});

test('one click opens the demo, on a phone in the dark, and never leads off the site', async ({ open }) => {
  const page = await open('/sign-in?next=//elsewhere.invalid', { phone: true, dark: true });
  await page.getByRole('button', { name: 'Demo approver' }).click();
  await page.getByRole('region', { name: 'Likely to run out' }).getByRole('listitem').first().waitFor();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Open the menu' }).click();
  await page.getByRole('button', { name: /Demo approver/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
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
