'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { WebhookEvent } from '@/generated/graphql.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Card } from '@/ui/card.tsx';
import { CheckboxField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { RemoveButton } from '@/ui/item-list.tsx';
import { Secret } from '@/ui/secret.tsx';
import { Loaded } from '@/ui/states.tsx';
import { useForm } from '@/ui/use-form.ts';
import { eventNames, WebhookDeliveries } from './webhook-deliveries.tsx';

const webhooksQuery = graphql(`
  query Webhooks($teamId: ID!) {
    team(id: $teamId) {
      id
      webhooks {
        id
        url
        events
        ...WebhookLog
      }
    }
  }
`);

const createMutation = graphql(`
  mutation CreateWebhook($input: WebhookCreateInput!) {
    webhookCreate(input: $input) {
      secret
      errors {
        ...Problem
      }
    }
  }
`);

const deleteMutation = graphql(`
  mutation DeleteWebhook($webhookId: ID!) {
    webhookDelete(input: { webhookId: $webhookId }) {
      errors {
        ...Problem
      }
    }
  }
`);

const EVENTS = Object.keys(eventNames) as WebhookEvent[];
/** Attempts raise no live event. */
const LOG_REFRESH_MS = 10_000;

export function Webhooks(): ReactNode {
  const teamId = useWorkspace().team.id;
  const query = useQuery(webhooksQuery, { variables: { teamId }, pollInterval: LOG_REFRESH_MS });
  const [create, created] = useMutation(createMutation);
  const [remove] = useMutation(deleteMutation);
  const form = useForm({
    draftKey: `webhook:${teamId}`,
    initial: { url: '', chosen: { SOLVE_FINISHED: false, PLAN_SUBMITTED: false, PLAN_APPROVED: true } },
    submit: ({ url, chosen }) =>
      create({ variables: { input: { teamId, url, events: EVENTS.filter((event) => chosen[event]) } } }),
  });
  const secret = created.data?.webhookCreate.secret;

  return (
    <>
      <Card title="Webhooks" description="Tideover posts a signed message to your system when something happens.">
        <div className="flex flex-col gap-4">
          <Form form={form} submit="Add webhook">
            <TextField label="Address" type="url" placeholder="https://" required {...form.field('url')} />
            <div role="group" aria-label="Events" className="flex flex-wrap gap-x-6 gap-y-2">
              {EVENTS.map((event) => (
                <CheckboxField key={event} label={eventNames[event]} {...form.field(`chosen.${event}`)} />
              ))}
            </div>
          </Form>
          {secret && (
            <Secret label="Signing secret" value={secret}>
              Any Standard Webhooks library checks messages with it.
            </Secret>
          )}
        </div>
      </Card>
      <Loaded query={query} rows={1}>
        {({ team }) =>
          team?.webhooks?.map((webhook) => (
            <Card
              key={webhook.id}
              title={webhook.url}
              description={webhook.events.map((event) => eventNames[event]).join(', ')}
              className="break-words"
              flush
              actions={
                <RemoveButton
                  confirm="Delete"
                  title="Delete this webhook?"
                  description="Messages that have not been delivered are dropped."
                  action={() => remove({ variables: { webhookId: webhook.id } })}
                />
              }
            >
              <WebhookDeliveries webhook={webhook} />
            </Card>
          ))
        }
      </Loaded>
    </>
  );
}
