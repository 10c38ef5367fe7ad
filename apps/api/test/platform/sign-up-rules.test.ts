import { describe, expect, it } from 'vitest';
import { readConfig } from '../../src/platform/config.ts';
import { Client, PASSWORD, signIn, useServer } from '../support/api.ts';
import { sql } from '../support/database.ts';
import { newTeam } from '../support/team.ts';

const ABOUT = '{ server { signUpOpen demoAccounts { email } } viewer { email } }';
const CLOSED = { server: { signUpOpen: false, demoAccounts: [] }, viewer: null };
const account = (email: string, token?: string) => ({ name: 'Owner', email, password: PASSWORD, token });

describe('a local server', () => {
  const server = useServer({ workers: 0 });

  it.each(['x-forwarded-for', 'forwarded', 'x-real-ip', 'via'])('closes sign-up to a request with %s', async (name) => {
    const proxied = new Client(server.url, { [name]: 'elsewhere' });
    expect(await proxied.query(ABOUT)).toEqual(CLOSED);
    expect((await proxied.post('/api/auth/sign-up/email', account('a@example.test'))).status).toBe(403);
    expect((await proxied.post('/api/auth/sign-up/email/', account('a@example.test'))).status).toBe(404);
  });

  it('lets the invited address sign up through a proxy, with a secure cookie', async () => {
    const { owner, teamId } = await newTeam(server.url);
    const { token } = await owner.mutate(
      'invitationCreate',
      { teamId, email: 'b@example.test', role: 'VIEWER' },
      'token',
    );
    const proxied = new Client(server.url, { 'x-forwarded-proto': 'https' });
    expect((await proxied.post('/api/auth/sign-up/email', account('c@example.test', token))).status).toBe(403);
    const response = await proxied.post('/api/auth/sign-up/email', account('B@example.test', token));
    expect(response.headers.getSetCookie()).toEqual([expect.stringMatching(/HttpOnly.*SameSite=Lax.*Secure/)]);
  });
});

describe('the demo', () => {
  const server = useServer({ workers: 0, demo: true });

  it('is shut to a proxy, even with a cookie from the machine itself', async () => {
    const { server: about } = await new Client(server.url).query('{ server { demoAccounts { email password } } }');
    const [{ email, password }] = about.demoAccounts;
    const local = await signIn(server.url, email, password);
    const proxied = new Client(server.url, { ...local.headers, 'x-forwarded-for': 'elsewhere' });
    expect(await proxied.query(ABOUT)).toEqual(CLOSED);
    expect((await proxied.post('/api/auth/sign-in/email', { email: email.toUpperCase(), password })).status).toBe(403);
  });
});

describe('a public server', () => {
  const server = useServer({ workers: 0, demo: true, publicUrl: 'https://plans.example.test' });

  it('has no demo, and takes one first account by its link', async () => {
    const visitor = new Client(server.url, { origin: 'https://plans.example.test' });
    const signUp = (body: object) => visitor.post('/api/auth/sign-up/email', body);
    expect(await visitor.query(ABOUT)).toEqual(CLOSED);
    expect(await sql(server.databaseUrl, 'TABLE "User"')).toEqual([]);

    const token = server.firstOwnerUrl.replace('https://plans.example.test/sign-up?token=', '');
    expect((await signUp(account('a@example.test', 'guess'))).status).toBe(403);
    expect((await signUp({ ...account('a@example.test', token), password: 'short' })).status).toBe(400);
    const race = await Promise.all(['a', 'b'].map((name) => signUp(account(`${name}@example.test`, token))));
    expect(race.map(({ status }) => status).sort()).toEqual([200, 403]);
    expect(race.find(({ ok }) => ok)!.headers.get('set-cookie')).toMatch(/^__Secure-.*; Secure/);
  });
});

it.each([
  ['REDIS_URL', 'localhost:6379'],
  ['TIDEOVER_PUBLIC_URL', 'plans.example.test'],
  ['TIDEOVER_WEBHOOK_ALLOW', '10.0.0.0/33'],
  ['TIDEOVER_REQUESTS_PER_MINUTE', '0'],
  ['TIDEOVER_LOG_LEVEL', 'loud'],
])('names %s when it is "%s"', (name, value) => {
  expect(() => readConfig({ DATABASE_URL: 'postgresql://', [name]: value })).toThrow(`${name} must be`);
});
