import { setTimeout as sleep } from 'node:timers/promises';

/** One signed-in user. Any error, in HTTP, in GraphQL or in a mutation's payload, throws. */
export class Client {
  private constructor(
    readonly url: string,
    readonly cookies: string[],
    readonly email: string,
  ) {}

  static async signUp(url: string, name: string): Promise<Client> {
    const email = `${name}@example.test`;
    const response = await post(`${url}/api/auth/sign-up/email`, { name, email, password: crypto.randomUUID() }, []);
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]!);
    return new Client(url, cookies, email);
  }

  async query<Data>(query: string, variables: object = {}): Promise<Data> {
    const response = await post(`${this.url}/graphql`, { query, variables }, this.cookies);
    const { data, errors } = (await response.json()) as { data: Data; errors?: { message: string }[] };
    if (errors) throw new Error(errors[0]?.message);
    return data;
  }

  async mutate<Payload>(name: string, input: object, selection: string = ''): Promise<Payload> {
    const type = `${name[0]!.toUpperCase()}${name.slice(1)}Input!`;
    const { payload } = await this.query<{ payload: Payload & { errors: unknown[] } }>(
      `mutation ($input: ${type}) { payload: ${name}(input: $input) { ${selection} errors { field message } } }`,
      { input },
    );
    if (payload.errors.length > 0) throw new Error(`${name}: ${JSON.stringify(payload.errors)}`);
    return payload;
  }

  /** Gives the id of what the mutation made: the team of `teamCreate`, the solve of `solveStart`. */
  async make(name: string, input: object): Promise<string> {
    const selection = `made: ${name.replace(/[A-Z].*/, '')} { id }`;
    return (await this.mutate<{ made: { id: string } }>(name, input, selection)).made.id;
  }

  /** Gives the id of the upload. */
  async upload(networkId: string, file: Uint8Array): Promise<string> {
    const response = await post(`${this.url}/api/networks/${networkId}/uploads?fileName=table`, file, this.cookies);
    return ((await response.json()) as { upload: { id: string } }).upload.id;
  }

  /** Starts a solve, and gives the id of its plan. */
  async solve(input: object): Promise<string> {
    const id = await this.make('solveStart', input);
    for (const end = Date.now() + 600_000; Date.now() < end; await sleep(500)) {
      const { solve } = await this.query<{ solve: { failure: string | null; plan: { id: string } | null } }>(
        'query ($id: ID!) { solve(id: $id) { failure plan { id } } }',
        { id },
      );
      if (solve.failure) throw new Error(solve.failure);
      if (solve.plan) return solve.plan.id;
    }
    throw new Error('The solve gave no plan in ten minutes.');
  }
}

async function post(url: string, body: Uint8Array | object, cookies: string[]): Promise<Response> {
  const isFile = body instanceof Uint8Array;
  const response = await fetch(url, {
    method: 'POST',
    headers: {
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
      cookie: cookies.join('; '),
      origin: new URL(url).origin,
    },
    body: isFile ? Buffer.from(body) : JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return response;
}
