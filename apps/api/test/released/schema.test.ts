import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, printSchema } from 'graphql';
import { expect, it } from 'vitest';
import { schema } from '../../dist/schema.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

it('serves the schema that is committed (`npm run schema -w apps/api` writes it)', () => {
  expect(read('../../../../schema.graphql')).toBe(`${printSchema(schema)}\n`);
});

it('breaks nothing that a release promised', () => {
  expect(findBreakingChanges(buildSchema(read('schema.graphql')), schema)).toEqual([]);
});
