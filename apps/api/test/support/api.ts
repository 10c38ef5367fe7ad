import { randomUUID } from 'node:crypto';
import { readConfig, startServer } from '@tideover/api';
import { createClient } from 'graphql-ws';
import { afterAll, beforeAll, expect } from 'vitest';
import WebSocket from 'ws';
import { freshDatabase } from './database.ts';

export const PASSWORD = 'correct horse battery';

/** A built server on its own database, for the length of the test file. */
export function useServer(overrides = {}) {
  const server = { url: '', databaseUrl: '', close: async () => {} };
  beforeAll(async () => {
    const databaseUrl = await freshDatabase();
    const config = readConfig({}, { databaseUrl, port: 0, demo: false, logLevel: 'error', ...overrides });
    Object.assign(server, await startServer(config), { databaseUrl });
  });
  afterAll(() => server.close());
  return server;
}

/** Talks to a server as one user, or with no headers as a stranger. */
export class Client {
  email = '';

  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  fetch(path: string, init: RequestInit = {}) {
    return fetch(this.url + path, { ...init, headers: { origin: this.url, ...this.headers, ...init.headers } });
  }

  post(path: string, body: object, headers = {}) {
    const json = { 'content-type': 'application/json', ...headers };
    return this.fetch(path, { method: 'POST', headers: json, body: JSON.stringify(body) });
  }

  /** The whole reply, with any `errors`. */
  async send(query: string, variables = {}, operationName?: string) {
    return (await this.post('/graphql', { query, variables, operationName })).json();
  }

  async query(query: string, variables = {}, operationName?: string) {
    const reply = await this.send(query, variables, operationName);
    expect(reply.errors).toBeUndefined();
    return reply.data;
  }

  /** A mutation's payload, refused or not. */
  async attempt(name: string, input: object, selection = '') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input!`;
    const text = `mutation ($input: ${type}) { ${name}(input: $input) { ${selection} errors { code field message } } }`;
    return (await this.query(text, { input }))[name];
  }

  /** The payload of a mutation that must succeed. */
  async mutate(name: string, input: object, selection = '') {
    const payload = await this.attempt(name, input, selection);
    expect(payload.errors).toEqual([]);
    return payload;
  }

  /** The replies to a subscription over WebSocket. */
  subscribe(query: string, variables = {}) {
    const { headers } = this;
    class SignedIn extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers });
      }
    }
    const url = `${this.url.replace('http', 'ws')}/graphql`;
    return createClient({ url, webSocketImpl: SignedIn, retryAttempts: 0 }).iterate({ query, variables });
  }
}

async function openSession(url: string, route: string, body: { email: string; password: string; name?: string }) {
  const response = await new Client(url).post(`/api/auth/${route}/email`, body);
  expect(response.status, await response.text()).toBe(200);
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  return Object.assign(new Client(url, { cookie: cookies.join('; ') }), { email: body.email });
}

export function signUp(url: string, name = 'Owner') {
  return openSession(url, 'sign-up', { name, email: `${randomUUID()}@example.test`, password: PASSWORD });
}

export function signIn(url: string, email: string, password = PASSWORD) {
  return openSession(url, 'sign-in', { email, password });
}
