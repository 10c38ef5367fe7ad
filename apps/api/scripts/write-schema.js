import { writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { schema } from '../dist/schema.js';

writeFileSync(new URL('../../../schema.graphql', import.meta.url), `${printSchema(schema)}\n`);
