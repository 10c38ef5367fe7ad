import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import type { Client } from '../support/api.ts';

const schema = buildSchema(readFileSync(new URL('../../../../schema.graphql', import.meta.url), 'utf8'));

/** The types that have a query by id, such as `plan(id)`. Each is read by itself, and only named elsewhere. */
const QUERY_OF = new Map(
  Object.values(schema.getQueryType().getFields())
    .filter(({ args }) => args[0]?.name === 'id')
    .map(({ name, type }) => [getNamedType(type).name, name]),
);

function selectionOf(type, leftOut: string[], path: string[] = []) {
  return Object.values(type.getFields())
    .filter(({ name }) => !['edges', 'pageInfo'].includes(name) && !leftOut.includes(`${type.name}.${name}`))
    .filter(({ args }) => !args.some(isRequiredArgument))
    .map(({ name, type: fieldType }) => {
      const inner = getNamedType(fieldType);
      if (isLeafType(inner)) return name;
      if (QUERY_OF.has(inner.name)) return `${name} { __typename id }`;
      if (path.includes(inner.name)) return `${name} { __typename }`;
      const page = inner.name.endsWith('Connection') ? '(first: 500)' : '';
      return `${name}${page} { ${selectionOf(inner, leftOut, [...path, inner.name])} }`;
    })
    .join(' ');
}

/** Asks for every field of all that can be reached from the given things, and expects no error. */
export async function readWhole(client: Client, starts: { __typename: string; id: string }[], leftOut: string[] = []) {
  const queries: Record<string, string> = {};
  const replies: { type: string; id: string; data: object }[] = [];
  // A Map visits what is added while it is read.
  const found = new Map(starts.map(({ __typename, id }) => [id, __typename]));
  const note = (value) => {
    if (value?.id && QUERY_OF.has(value.__typename)) found.set(value.id, value.__typename);
    else if (typeof value === 'object' && value) Object.values(value).forEach(note);
  };
  for (const [id, type] of found) {
    queries[type] ??=
      `query ($id: ID!) { ${QUERY_OF.get(type)}(id: $id) { ${selectionOf(schema.getType(type), leftOut)} } }`;
    const data = await client.query(queries[type], { id });
    replies.push({ type, id, data });
    note(data);
  }
  return { queries, replies };
}
