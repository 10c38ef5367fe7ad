import type { Database } from '@tideover/db';
import { usableKey } from '../../platform/access.ts';
import type { Actor } from '../../platform/context.ts';
import { hashToken } from '../../platform/tokens.ts';

/** A busy key is not written to on every request. */
const LAST_USED_PRECISION_MS = 60_000;

export async function identifyByKey(db: Database, token: string): Promise<Actor | null> {
  const key = await db.apiKey.findFirst({ where: { tokenHash: hashToken(token), ...usableKey() } });
  if (!key) return null;
  if (Date.now() - (key.lastUsedAt?.getTime() ?? 0) > LAST_USED_PRECISION_MS) {
    await db.apiKey.update({ where: { id: key.id }, data: { lastUsedAt: new Date() } });
  }
  return { id: key.id, name: keyUserName(key.name), isApiKey: true };
}

export function keyUserName(name: string): string {
  return `${name} (API key)`;
}
