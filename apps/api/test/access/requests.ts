import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { base64 } from '../support/files.ts';
import { FILE } from './furnish.ts';

export const graphql = createRequire(import.meta.url)('graphql');
const { getNamedType, getNullableType, isEnumType, isInputObjectType, isListType, isNonNullType } = graphql;

export const schema = graphql.buildSchema(readFileSync(new URL('../../../../schema.graphql', import.meta.url), 'utf8'));

export const ROOT_FIELDS = ['query', 'mutation', 'subscription'].flatMap((operation) =>
  Object.values(schema.getRootType(operation).getFields()).map((field: object) => ({ ...field, operation })),
);

const SCALARS = { String: 'A', Int: 1, Float: 1, Boolean: true, Date: '2026-01-05' };
const TEXTS = { email: 'new@example.test', externalId: 'NEW' };

/** Which of a team's ids an input takes: its own name, or for `id` that of its field. */
function idName(field, input: string) {
  if (input === 'id') return `${field.name.replace('Updated', '')}Id`;
  return input === 'siteId' && field.name.startsWith('warehouse') ? 'warehouseId' : input;
}

/** Every place in a field's arguments that takes an id. */
export function idPlaces(field, inputs = field.args, path: string[] = []) {
  return inputs.flatMap(({ name, type }) => {
    const named = getNamedType(type);
    if (isInputObjectType(named)) return idPlaces(field, Object.values(named.getFields()), [...path, name]);
    return named.name === 'ID' ? [{ path: [...path, name].join('.'), id: idName(field, name) }] : [];
  });
}

/** The least arguments that the field accepts, with a team's ids, and with `swap.value` at the place `swap.path`. */
export function argumentsFor(field, known: Record<string, string>, swap?: { path: string; value: string }) {
  function valueOf(type, name: string, path: string) {
    const inner = getNullableType(type);
    if (isListType(inner)) return Array(name === 'planIds' ? 2 : 1).fill(valueOf(inner.ofType, name, path));
    if (isInputObjectType(inner)) return fill(Object.values(inner.getFields()), `${path}.`);
    if (isEnumType(inner)) return inner.getValues().at(-1).name;
    if (path === swap?.path) return swap.value;
    if (inner.name === 'ID') return known[idName(field, name)] ?? noSuchId(path);
    return { ...TEXTS, ...known, base64: base64(FILE) }[name] ?? SCALARS[inner.name];
  }
  function fill(inputs, prefix: string) {
    // `restore` keeps the archiving mutations from taking away what later ones need.
    const needed = ({ name, type }) =>
      isNonNullType(type) ||
      ['restore', 'iterations'].includes(name) ||
      `${swap?.path}.`.startsWith(`${prefix}${name}.`);
    return Object.fromEntries(
      inputs.filter(needed).map(({ name, type }) => [name, valueOf(type, name, prefix + name)]),
    );
  }
  return fill(field.args, '');
}

function noSuchId(path: string): never {
  throw new Error(`The furnished team has no id for ${path}.`);
}

/** Sends a root field. The outcome is `ok`, `null`, or the code of the refusal. */
export async function ask(client, field, variables: object) {
  const args = field.args.filter(({ name }) => name in variables);
  const list = (each) => (args.length ? `(${args.map(each).join(', ')})` : '');
  const { count } = getNamedType(field.type).getFields();
  const selection = field.operation === 'mutation' ? `errors { code message } ${count ? 'count' : ''}` : '__typename';
  const text = `${field.operation} ${list(({ name, type }) => `$${name}: ${type}`)} {
    result: ${field.name}${list(({ name }) => `${name}: $${name}`)} { ${selection} } }`;
  const reply =
    field.operation === 'subscription' ? await firstEvent(client, text, variables) : await client.send(text, variables);
  const result = reply.data?.result;
  const refusal = reply.errors?.[0] ?? result?.errors?.[0];
  return {
    outcome: refusal ? (refusal.code ?? refusal.extensions?.code ?? refusal.message) : result ? 'ok' : 'null',
    result,
  };
}

async function firstEvent(client, text: string, variables: object) {
  try {
    for await (const reply of client.subscribe(text, variables)) return reply;
    return {};
  } catch (errors) {
    return { errors: [errors].flat() };
  }
}
