import type { WebhookDelivery } from '@tideover/db';
import { repeat } from '../../platform/repeat.ts';
import type { Services } from '../../platform/services.ts';
import { fromJson, toJson } from '../../platform/stored.ts';
import { addressRule, type AddressRule } from './addresses.ts';
import { postMessage, type Outcome } from './post-message.ts';

export interface Attempt extends Outcome {
  at: string;
}

type Claimed = WebhookDelivery & { url: string; secret: string };

/** After each failure in turn: about two and a half days in all. */
const RETRY_SECONDS = [5, 60, 300, 1800, 7200, 18_000, 36_000, 86_400, 86_400];
/** If this process dies with a message in hand, another sends it after this long. */
const LEASE_SECONDS = 30;
const AT_ONCE = 20;

/** Sends due messages until `stop`, at least once each. Several are under way at once. */
export async function deliverMessages(services: Services, stop: AbortSignal): Promise<void> {
  const { config, log } = services;
  const rule = addressRule(config.webhookAllowedRanges);
  const inHand = new Set<Promise<void>>();
  await repeat({ what: 'send webhooks', pauseMs: 1000, stop, log }, async () => {
    for (const delivery of await claimDue(services, AT_ONCE - inHand.size)) {
      const sending: Promise<void> = attempt(services, rule, delivery)
        .catch((err: unknown) => log.warn({ err }, 'could not note a webhook attempt'))
        .finally(() => inHand.delete(sending));
      inHand.add(sending);
    }
  });
  await Promise.all(inHand);
}

function claimDue({ prisma }: Services, count: number): Promise<Claimed[]> {
  return prisma.$queryRaw<Claimed[]>`
    WITH due AS (
      SELECT id FROM "WebhookDelivery" WHERE "nextAttemptAt" <= now()
      ORDER BY "nextAttemptAt" LIMIT ${count} FOR UPDATE SKIP LOCKED)
    UPDATE "WebhookDelivery" d SET "nextAttemptAt" = now() + make_interval(secs => ${LEASE_SECONDS})
    FROM due, "Webhook" w WHERE d.id = due.id AND w.id = d."webhookId"
    RETURNING d.*, w.url, w.secret`;
}

async function attempt({ prisma }: Services, rule: AddressRule, delivery: Claimed): Promise<void> {
  const earlier = fromJson<Attempt[]>(delivery.attempts);
  const at = new Date();
  const outcome = await postMessage(rule, delivery);
  const wait = outcome.failure === null ? undefined : RETRY_SECONDS[earlier.length];
  await prisma.webhookDelivery.updateMany({
    where: { id: delivery.id },
    data: {
      attempts: toJson([...earlier, { at: at.toISOString(), ...outcome }]),
      deliveredAt: outcome.failure === null ? at : null,
      nextAttemptAt: wait === undefined ? null : new Date(Date.now() + wait * 1000),
    },
  });
}
