'use client';
import { useQuery } from '@apollo/client/react';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { LinkList, LinkRow } from '@/ui/link-list.tsx';
import { Meter } from '@/ui/meter.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';

const runOutQuery = graphql(`
  query RunOutRisks($networkId: ID!, $productId: ID) {
    network(id: $networkId) {
      id
      sites(first: 5000, kind: CUSTOMER) {
        nodes {
          id
          name
          stockPoint(productId: $productId) {
            id
            stock
            capacity
            forecast {
              runOutChance(periods: 1)
            }
          }
        }
      }
    }
  }
`);

const worthShowing = 0.1;
const mostShown = 8;

export function RunOutCard(): ReactNode {
  const format = useFormat();
  const query = useQuery(runOutQuery, {
    variables: { networkId: useNetwork().id, productId: useWorkspace().product?.id },
  });
  const atRisk = (query.data?.network?.sites.nodes ?? [])
    .map((site) => ({ ...site, chance: site.stockPoint?.forecast?.runOutChance ?? 0 }))
    .filter(({ chance }) => chance >= worthShowing)
    .sort((a, b) => b.chance - a.chance);

  return (
    <Card
      flush
      title="Likely to run out"
      description={`The chance within a ${format.periodUnit}, if nothing is delivered`}
      actions={
        <ButtonLink size="sm" href={href('/network', { sort: 'cover' })}>
          All sites
        </ButtonLink>
      }
    >
      <Loaded query={query} rows={6}>
        {() =>
          atRisk.length === 0 ? (
            <EmptyState icon={CircleCheck} title="No site is at risk">
              Each has less than a {format.percent(worthShowing)} chance of running out.
            </EmptyState>
          ) : (
            <LinkList>
              {atRisk.slice(0, mostShown).map(({ id, name, stockPoint, chance }) => (
                <LinkRow
                  key={id}
                  href={href('/site', { id })}
                  title={name}
                  note={`${format.number(stockPoint?.stock ?? 0)} of ${format.quantity(stockPoint?.capacity)} in stock`}
                >
                  <Meter
                    label="Chance of running out"
                    className="w-20 sm:w-32"
                    value={Math.min(1, chance)}
                    max={1}
                    color={chance >= 0.5 ? 'var(--bad)' : 'var(--series-2)'}
                  />
                  <span className="w-9 text-right font-medium">{format.percent(chance, 0)}</span>
                </LinkRow>
              ))}
              {atRisk.length > mostShown && (
                <li className="px-4 py-2 text-xs text-muted">
                  {format.count(atRisk.length - mostShown, 'more site')} at {format.percent(worthShowing)} or more
                </li>
              )}
            </LinkList>
          )
        }
      </Loaded>
    </Card>
  );
}
