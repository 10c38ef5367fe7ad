type Reply = Record<string, Record<string, unknown>>;

/** One signed-in user. Any error, in HTTP, in GraphQL or in a mutation's payload, throws. */
export class Client {
  private constructor(
    private readonly url: string,
    private readonly cookie: string,
    readonly email: string,
  ) {}

  static async signUp(url: string, name: string): Promise<Client> {
    const email = `${name}@example.test`;
    const response = await post(`${url}/api/auth/sign-up/email`, { name, email, password: crypto.randomUUID() });
    return new Client(url, response.headers.getSetCookie()[0]!.split(';')[0]!, email);
  }

  async query<Data = Reply>(query: string, variables: object = {}): Promise<Data> {
    const response = await post(`${this.url}/graphql`, { query, variables }, this.cookie);
    const { data, errors } = (await response.json()) as { data: Data; errors?: { message: string }[] };
    if (errors) throw new Error(errors[0]?.message);
    return data;
  }

  /** Returns the payload's `field`, or the id of that field if it is an object. */
  async mutate(name: string, input: object, field: string): Promise<string> {
    const type = `${name[0]!.toUpperCase()}${name.slice(1)}Input!`;
    const text = `mutation ($input: ${type}) { done: ${name}(input: $input) { value: ${field} errors { message } } }`;
    type Payload = { value: string | { id: string }; errors: { message: string }[] };
    const { value, errors } = (await this.query<{ done: Payload }>(text, { input })).done;
    if (errors.length > 0) throw new Error(`${name}: ${errors[0]?.message}`);
    return typeof value === 'object' ? value.id : value;
  }
}

async function post(url: string, body: object, cookie: string = ''): Promise<Response> {
  const headers = { 'content-type': 'application/json', cookie };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  return response;
}
