'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { StatusBadge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { LinkList, LinkRow } from '@/ui/link-list.tsx';

const plansQuery = graphql(`
  query ScenarioPlans($networkId: ID!, $scenarioId: ID!) {
    network(id: $networkId) {
      id
      plans(scenarioId: $scenarioId, first: 5) {
        nodes {
          id
          name
          status
          createdAt
          outOfDate
          cost {
            total
          }
        }
      }
    }
  }
`);

export function ScenarioPlansCard(variables: { networkId: string; scenarioId: string }): ReactNode {
  const format = useFormat();
  const plans = useQuery(plansQuery, { variables }).data?.network?.plans.nodes ?? [];
  if (plans.length === 0) return null;
  return (
    <Card title="Recent plans" flush>
      <LinkList>
        {plans.map(({ id, name, status, createdAt, outOfDate, cost }) => (
          <LinkRow
            key={id}
            href={href('/plan', { id })}
            title={name}
            note={format.ago(createdAt) + (outOfDate ? ' · out of date' : '')}
          >
            <StatusBadge status={status} />
            {format.money(cost.total)}
          </LinkRow>
        ))}
      </LinkList>
    </Card>
  );
}
