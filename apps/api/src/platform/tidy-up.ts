import type { Database } from '@tideover/db';

const daysAgo = (days: number): Date => new Date(Date.now() - days * 86_400_000);

/** Removes bookkeeping that has served its time. Nothing that a user made is touched. */
export async function tidyUp(db: Database): Promise<void> {
  await db.session.deleteMany({ where: { expiresAt: { lt: daysAgo(0) } } });
  await db.verification.deleteMany({ where: { expiresAt: { lt: daysAgo(0) } } });
  await db.upload.deleteMany({ where: { createdAt: { lt: daysAgo(1) } } });
  await db.attemptCount.deleteMany({ where: { resetsAt: { lt: daysAgo(0) } } });
  await db.idempotencyKey.deleteMany({ where: { createdAt: { lt: daysAgo(7) } } });
  await db.webhookDelivery.deleteMany({ where: { nextAttemptAt: null, createdAt: { lt: daysAgo(30) } } });
}
