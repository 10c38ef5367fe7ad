import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { createResetPath } from '@tideover/api';
import { SMTPServer } from 'smtp-server';
import { afterAll, expect, it, vi } from 'vitest';
import { Client, PASSWORD, signIn, signUp, useServer } from '../support/api.ts';
import { addMember, newTeam, plannedTeam } from '../support/team.ts';

const received = [];
const smtp = new SMTPServer({
  disabledCommands: ['AUTH', 'STARTTLS'],
  disableReverseLookup: true,
  async onData(stream, { envelope }, done) {
    const unfolded = (await text(stream)).replaceAll('=\r\n', '').replaceAll('=3D', '=');
    received.push({ to: envelope.rcptTo.map(({ address }) => address), raw: unfolded });
    done();
  },
});
await once(smtp.listen(0, '127.0.0.1'), 'listening');
afterAll(() => new Promise((resolve) => smtp.close(resolve)));
const server = useServer({ smtpUrl: `smtp://127.0.0.1:${smtp.server.address().port}`, mailFrom: 'plans@example.test' });

async function mailTo(email, path) {
  const find = () => received.find(({ to, raw }) => to.includes(email) && raw.includes(server.url + path));
  const mail = await vi.waitUntil(find, { timeout: 60_000 });
  return { ...mail, token: /token=([\w-]+)/.exec(mail.raw)?.[1] };
}

const reset = (token) =>
  new Client(server.url).post('/api/auth/reset-password', { token, newPassword: 'a new password' });

it('mails an invitation whose link works, and keeps a team’s name out of the headers', async () => {
  const { owner, teamId } = await newTeam(server.url);
  await owner.mutate('teamUpdate', { teamId, name: 'Spares\r\nBcc: other@example.test' });
  const guest = await signUp(server.url);
  await owner.mutate('invitationCreate', { teamId, email: guest.email, role: 'VIEWER' });

  const { to, raw, token } = await mailTo(guest.email, '/join');
  expect(to).toEqual([guest.email]);
  expect(raw).not.toMatch(/^Bcc/m);
  await guest.mutate('invitationAccept', { token });
});

it('mails a review request to the approvers', async () => {
  const { owner, teamId, planId } = await plannedTeam(server.url);
  const approver = await addMember(owner, teamId, 'APPROVER');
  await owner.mutate('planSubmit', { planId });
  expect((await mailTo(approver.email, `/review?id=${planId}`)).raw).toContain('Owner has submitted');
});

it('resets a password by a mailed link, once, and ends the old sessions', async () => {
  const user = await signUp(server.url);
  await new Client(server.url).post('/api/auth/request-password-reset', { email: user.email });
  const { token } = await mailTo(user.email, '/reset-password');

  expect([(await reset(token)).status, (await reset(token)).status]).toEqual([200, 400]);
  expect(await user.query('{ viewer { id } }')).toEqual({ viewer: null });
  await signIn(server.url, user.email, 'a new password');
});

it('resets a password by the operator’s link', async () => {
  const { email } = await signUp(server.url);
  const path = await createResetPath(server.databaseUrl, email.toUpperCase());
  expect((await reset(path.split('=')[1])).status).toBe(200);
  expect((await new Client(server.url).post('/api/auth/sign-in/email', { email, password: PASSWORD })).status).toBe(
    401,
  );
  await expect(createResetPath(server.databaseUrl, 'nobody@example.test')).rejects.toThrow(
    'No account has the address',
  );
});
