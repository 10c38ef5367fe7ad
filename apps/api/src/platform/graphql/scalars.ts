import { GraphQLError } from 'graphql';
import { z } from 'zod';
import { fromDateColumn } from '../stored.ts';
import { builder } from './builder.ts';

function parseText(schema: z.ZodType<string>, value: unknown, expected: string): string {
  const result = schema.safeParse(value);
  if (!result.success) throw new GraphQLError(`Expected ${expected}.`);
  return result.data;
}

builder.scalarType('Date', {
  description: 'A calendar date with no time zone, as YYYY-MM-DD.',
  serialize: (date) => (typeof date === 'string' ? date : fromDateColumn(date)),
  parseValue: (value) => parseText(z.iso.date().regex(/^[12]/), value, 'a date from 1000 to 2999, as YYYY-MM-DD'),
});

builder.scalarType('DateTime', {
  description: 'An instant in ISO 8601, such as 2026-03-02T08:30:00Z.',
  serialize: (instant) => instant.toISOString(),
  parseValue: (value) => new Date(parseText(z.iso.datetime({ offset: true }), value, 'an ISO 8601 time with its zone')),
});
