import type { Webhook, WebhookDelivery } from '@tideover/db';
import { grants, roleIn } from '../../platform/access.ts';
import { batchedList } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { fromJson } from '../../platform/stored.ts';
import { TeamType } from '../teams/types.ts';
import { createWebhook, deleteWebhook, retryDelivery } from './change-webhook.ts';
import type { Attempt } from './deliver-messages.ts';

const EventType = builder.enumType('WebhookEvent', {
  description: 'What a webhook can be told of. Later releases may add events.',
  values: {
    SOLVE_FINISHED: { value: 'solve.finished' as string, description: 'A solve succeeded, failed or was cancelled.' },
    PLAN_SUBMITTED: { value: 'plan.submitted', description: 'A plan went to review.' },
    PLAN_APPROVED: { value: 'plan.approved', description: 'A plan was approved.' },
  },
});

const DeliveryStatusType = builder.enumType('WebhookDeliveryStatus', {
  description: 'How far a message has come.',
  values: {
    PENDING: { description: 'It will be tried, or tried again.' },
    DELIVERED: { description: 'The receiver answered with a 2xx status.' },
    FAILED: { description: 'Every attempt failed.' },
  },
});

const AttemptType = builder.objectRef<Attempt>('WebhookAttempt').implement({
  description: 'One try at sending a message.',
  fields: (t) => ({
    at: t.field({ type: 'DateTime', description: 'When it began.', resolve: ({ at }) => new Date(at) }),
    statusCode: t.exposeInt('statusCode', { nullable: true, description: 'The receiver’s HTTP status.' }),
    failure: t.exposeString('failure', { nullable: true, description: 'Why it failed.' }),
  }),
});

const DeliveryType = builder.objectRef<WebhookDelivery>('WebhookDelivery').implement({
  description: 'One message to one webhook.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id, sent as `webhook-id` with every attempt.' }),
    event: t.expose('event', { type: EventType, description: 'What happened.' }),
    body: t.exposeString('body', { description: 'The JSON that is sent.' }),
    status: t.field({
      type: DeliveryStatusType,
      description: 'How far it has come.',
      resolve: ({ deliveredAt, nextAttemptAt }) => (deliveredAt ? 'DELIVERED' : nextAttemptAt ? 'PENDING' : 'FAILED'),
    }),
    attempts: t.field({
      type: [AttemptType],
      description: 'Its attempts, earliest first.',
      resolve: ({ attempts }) => fromJson<Attempt[]>(attempts),
    }),
    nextAttemptAt: t.expose('nextAttemptAt', { type: 'DateTime', nullable: true, description: 'When it is next due.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When the event happened.' }),
  }),
});

const WebhookType = builder.objectRef<Webhook>('Webhook').implement({
  description: 'A URL that is told of a team’s events, signed as Standard Webhooks specifies.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    url: t.exposeString('url', { description: 'Where messages are posted.' }),
    events: t.expose('events', { type: [EventType], description: 'What it is told of.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was added.' }),
    deliveries: t.connection({
      type: DeliveryType,
      description: 'Its messages of the last 30 days, newest first.',
      resolve: ({ id }, args, { db }) => pageOf(args, db.webhookDelivery, { webhookId: id }, 'id', 'desc'),
    }),
  }),
});

const webhooksOfTeam = batchedList(
  (db, ids) => db.webhook.findMany({ where: { teamId: { in: ids } }, orderBy: { id: 'asc' } }),
  (webhook) => webhook.teamId,
);

builder.objectField(TeamType, 'webhooks', (t) =>
  t.field({
    type: [WebhookType],
    nullable: true,
    description: 'Its webhooks, oldest first. Only owners see them.',
    resolve: async ({ id }, _args, ctx) => (grants(await roleIn(ctx, id), 'manage') ? webhooksOfTeam(ctx, id) : null),
  }),
);

mutation('webhookCreate', {
  description: 'Adds a webhook. A private address is refused unless the operator allows it.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    url: t.string({ required: true, description: 'Where to post messages. Redirects are not followed.' }),
    events: t.field({ type: [EventType], required: true, description: 'What to tell it of.' }),
  }),
  returns: {
    webhook: [WebhookType, 'The new webhook.'],
    secret: ['String', 'The key that verifies its signatures. It is shown only here.'],
  },
  run: (ctx, input) => createWebhook(ctx, input),
});

mutation('webhookDelete', {
  description: 'Deletes a webhook, with its waiting messages and its log.',
  input: (t) => ({ webhookId: t.id({ required: true, description: 'The webhook.' }) }),
  returns: { deletedWebhookId: ['ID', 'The id that it had.'] },
  run: async (ctx, { webhookId }) => ({ deletedWebhookId: await deleteWebhook(ctx, webhookId) }),
});

mutation('webhookDeliveryRetry', {
  description: 'Sends a message again now, under the same id.',
  input: (t) => ({ deliveryId: t.id({ required: true, description: 'The message.' }) }),
  returns: { delivery: [DeliveryType, 'The message, due now.'] },
  run: async (ctx, { deliveryId }) => ({ delivery: await retryDelivery(ctx, deliveryId) }),
});
