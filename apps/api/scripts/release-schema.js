// Records what a release promises: the schema without its descriptions. A test refuses any change that breaks it.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse, print, visit } from 'graphql';

const schema = parse(readFileSync(new URL('../../../schema.graphql', import.meta.url), 'utf8'));
const bare = visit(schema, { StringValue: (_node, key) => (key === 'description' ? null : undefined) });
writeFileSync(new URL('../test/released/schema.graphql', import.meta.url), `${print(bare)}\n`);
