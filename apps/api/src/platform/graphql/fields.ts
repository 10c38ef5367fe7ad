import type { ObjectRef } from '@pothos/core';
import type { Guard } from '../access.ts';
import { builder, type SchemaTypes } from './builder.ts';

/** Makes one field for each entry of a table of descriptions, so that a type and its input can share the table. */
export function mapFields<Key extends string, Field>(
  descriptions: Record<Key, string>,
  make: (key: Key, description: string) => Field,
): Record<Key, Field> {
  const entries = Object.entries(descriptions) as [Key, string][];
  return Object.fromEntries(entries.map(([key, description]) => [key, make(key, description)])) as Record<Key, Field>;
}

/** Adds the query `name(id)`, which is null for whoever may not see the row. */
export function queryById<Row>(name: string, type: ObjectRef<SchemaTypes, Row>, rows: Guard<Row>): void {
  builder.queryField(name, (t) =>
    t.field({
      type,
      nullable: true,
      description: `The ${name} with this id.`,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, ctx) => rows.find(ctx, id) as never,
    }),
  );
}
