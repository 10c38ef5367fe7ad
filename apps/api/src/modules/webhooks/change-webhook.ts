import type { Webhook, WebhookDelivery } from '@tideover/db';
import { z } from 'zod';
import { guard } from '../../platform/access.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { invalid, limitExceeded } from '../../platform/refusal.ts';
import { validate } from '../../platform/validate.ts';
import { teams } from '../teams/find.ts';
import { recordTeamChange } from '../teams/save-team.ts';
import { addressRule, checkedAddresses, RefusedAddressError } from './addresses.ts';
import { newSecret } from './post-message.ts';

const MAX_WEBHOOKS = 20;

const webhookSchema = z.object({
  url: z.url({ protocol: /^https?$/, error: 'Give an http or https URL.' }).max(2000, 'Is too long.'),
  events: z.array(z.string()).min(1, 'Choose at least one event.'),
});

const webhooks = guard(
  'webhook',
  (ctx, id) => ctx.db.webhook.findUnique({ where: { id } }),
  (webhook) => webhook.teamId,
);

const deliveries = guard(
  'delivery',
  (ctx, id) => ctx.db.webhookDelivery.findUnique({ where: { id }, include: { webhook: true } }),
  (delivery) => delivery.webhook.teamId,
);

export async function createWebhook(
  ctx: Context,
  input: { teamId: string; url: string; events: string[] },
): Promise<{ webhook: Webhook; secret: string }> {
  const { id: teamId } = await teams.require(ctx, input.teamId, 'manage');
  const { url, events } = validate(webhookSchema, input);
  // Every attempt checks again, so a name that does not resolve yet is no obstacle.
  await checkedAddresses(addressRule(ctx.services.config.webhookAllowedRanges), new URL(url)).catch(
    (error: unknown) => {
      if (error instanceof RefusedAddressError) throw invalid(error.message, 'url');
    },
  );
  return ctx.transaction(async (tx) => {
    await lockRow(tx, 'Team', teamId);
    if ((await tx.db.webhook.count({ where: { teamId } })) >= MAX_WEBHOOKS) {
      throw limitExceeded(`A team may have ${MAX_WEBHOOKS} webhooks.`);
    }
    const secret = newSecret();
    const webhook = await tx.db.webhook.create({ data: { teamId, url, events: [...new Set(events)], secret } });
    await recordWebhookChange(tx, webhook, 'webhook.created', 'added a webhook');
    return { webhook, secret };
  });
}

export function deleteWebhook(ctx: Context, webhookId: string): Promise<string> {
  return ctx.transaction(async (tx) => {
    const webhook = await webhooks.require(tx, webhookId, 'manage');
    await tx.db.webhook.deleteMany({ where: { id: webhook.id } });
    await recordWebhookChange(tx, webhook, 'webhook.deleted', 'deleted a webhook');
    return webhook.id;
  });
}

export function retryDelivery(ctx: Context, deliveryId: string): Promise<WebhookDelivery> {
  return ctx.transaction(async (tx) => {
    const { id, webhook } = await deliveries.require(tx, deliveryId, 'manage');
    await recordWebhookChange(tx, webhook, 'webhook.retried', 'sent a message again');
    return tx.db.webhookDelivery.update({ where: { id }, data: { nextAttemptAt: new Date(), deliveredAt: null } });
  });
}

/** Every member reads the audit log, and a URL's path is often a secret, so only its host is named. */
function recordWebhookChange(tx: Context, { teamId, url }: Webhook, action: string, what: string): Promise<void> {
  return recordTeamChange(tx, teamId, action, `${what} to ${new URL(url).host}`);
}
