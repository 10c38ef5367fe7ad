import type { Context } from './context.ts';
import { publish, type TeamEvent } from './events.ts';

export interface Change extends TeamEvent {
  /** What was done, to follow the actor's name: `approved plan “March”`. */
  summary: string;
}

/** Every change calls this inside its transaction: it writes the audit entry and tells everyone who is looking. */
export async function record(tx: Context, change: Change): Promise<void> {
  await tx.db.auditEntry.create({
    data: { ...change, actorId: tx.actor?.id, actorName: tx.actor?.name ?? 'Tideover' },
  });
  await publish(tx, change);
}
