'use client';
import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { WebhookLogFragment, WebhookEvent } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { Badge } from '@/ui/badge.tsx';
import { ActionButton } from '@/ui/button.tsx';
import { ItemRow } from '@/ui/item-list.tsx';
import { LinkList } from '@/ui/link-list.tsx';

graphql(`
  fragment WebhookLog on Webhook {
    deliveries(first: 20) {
      nodes {
        id
        event
        status
        createdAt
        attempts {
          failure
          statusCode
        }
      }
    }
  }
`);

const retryMutation = graphql(`
  mutation RetryDelivery($deliveryId: ID!) {
    webhookDeliveryRetry(input: { deliveryId: $deliveryId }) {
      errors {
        ...Problem
      }
    }
  }
`);

export const eventNames: Record<WebhookEvent, string> = {
  SOLVE_FINISHED: 'Solve finished',
  PLAN_SUBMITTED: 'Plan submitted',
  PLAN_APPROVED: 'Plan approved',
};

const statuses = {
  DELIVERED: <Badge tone="good">Delivered</Badge>,
  PENDING: <Badge tone="warn">Pending</Badge>,
  FAILED: <Badge tone="bad">Failed</Badge>,
};

export function WebhookDeliveries({ webhook }: { webhook: WebhookLogFragment }): ReactNode {
  const format = useFormat();
  const [retry] = useMutation(retryMutation);
  if (webhook.deliveries.nodes.length === 0) return <p className="p-4 text-muted">Nothing has been sent yet.</p>;
  return (
    <LinkList>
      {webhook.deliveries.nodes.map(({ id, event, status, createdAt, attempts }) => (
        <ItemRow
          key={id}
          title={eventNames[event]}
          note={[format.dateTime(createdAt), format.count(attempts.length, 'attempt'), attempts.at(-1)?.failure]
            .filter(Boolean)
            .join(' · ')}
        >
          {status === 'FAILED' && (
            <ActionButton
              size="sm"
              success="It will be sent again"
              action={() => retry({ variables: { deliveryId: id } })}
            >
              Send again
            </ActionButton>
          )}
          {statuses[status]}
        </ItemRow>
      ))}
    </LinkList>
  );
}
