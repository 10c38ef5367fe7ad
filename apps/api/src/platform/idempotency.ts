import type { InputFieldRef } from '@pothos/core';
import { z } from 'zod';
import { requireActor, type Guard } from './access.ts';
import type { Context } from './context.ts';
import type { SchemaTypes } from './graphql/builder.ts';
import type { InputBuilder } from './graphql/mutation.ts';
import { conflict } from './refusal.ts';
import { hashToken } from './tokens.ts';
import { validate } from './validate.ts';

const keySchema = z.string().min(1, 'Cannot be empty.').max(200, 'Use at most 200 characters.');

export function idempotencyKeyField(t: InputBuilder): InputFieldRef<SchemaTypes, string | null | undefined> {
  return t.string({
    description: 'Makes a retry safe: for a week, the same key and input give the first result and start nothing.',
  });
}

/** Runs `start` unless the caller has used this key before. The key is stored in the transaction of the work. */
export function startOnce<Row extends { id: string }>(
  ctx: Context,
  mutation: string,
  input: { idempotencyKey?: string | null },
  rows: Guard<Row>,
  start: (tx: Context) => Promise<Row>,
): Promise<Row> {
  if (input.idempotencyKey == null) return start(ctx);
  const owner = { actorId: requireActor(ctx).id, key: validate(keySchema, input.idempotencyKey, 'idempotencyKey') };
  const requestHash = hashToken(JSON.stringify([mutation, input]));
  return ctx.transaction(async (tx) => {
    await tx.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${owner.actorId}), hashtext(${owner.key}))`;
    const earlier = await tx.db.idempotencyKey.findUnique({ where: { actorId_key: owner } });
    if (earlier?.requestHash === requestHash) return rows.require(tx, earlier.resultId, 'read');
    if (earlier) throw conflict('This key was used for a different request.', 'idempotencyKey');
    const row = await start(tx);
    await tx.db.idempotencyKey.create({ data: { ...owner, requestHash, resultId: row.id } });
    return row;
  });
}
