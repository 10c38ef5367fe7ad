'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { Card, Stat, Stats } from '@/ui/card.tsx';
import { Loaded, Notice } from '@/ui/states.tsx';
import { ChangedDeliveries, countChanges } from '../compare/changed-deliveries.tsx';

const changesQuery = graphql(`
  query ChangesSinceApproved($ids: [ID!]!, $versions: [Int!]) {
    planComparison(planIds: $ids, versions: $versions) {
      warnings
      entries {
        fillRate
        closingStock
        difference {
          total {
            ...Interval
          }
        }
        changes {
          ...ChangedDelivery
        }
      }
    }
  }
`);

interface Version {
  id: string;
  version: number;
}

export function ChangesCard({ plan, inForce }: { plan: Version; inForce: Version & { name: string } }): ReactNode {
  const format = useFormat();
  const ids = [inForce.id, plan.id];
  const query = useQuery(changesQuery, {
    variables: { ids, versions: [inForce.version, plan.version] },
    context: { live: false },
  });
  const [before, after] = query.data?.planComparison?.entries ?? [];
  return (
    <Card
      title="What changes"
      description={`Against “${inForce.name}”, the plan in force, on the same simulated demand.`}
      actions={
        <ButtonLink size="sm" href={href('/compare', { ids: ids.join(',') })}>
          Compare in full
        </ButtonLink>
      }
      flush
    >
      <Loaded query={query}>
        {({ planComparison }) =>
          before &&
          after && (
            <>
              <div className="flex flex-col gap-3 p-4">
                <Stats>
                  <Stat
                    label="Expected cost"
                    value={format.moneyChange(after.difference.total.mean)}
                    hint={`95%: ${format.moneyChange(after.difference.total.low)} to ${format.moneyChange(after.difference.total.high)}`}
                  />
                  <Stat
                    label="Fill rate"
                    value={format.percent(after.fillRate)}
                    hint={`was ${format.percent(before.fillRate)}`}
                  />
                  <Stat
                    label="Closing stock"
                    value={format.quantity(Math.round(after.closingStock))}
                    hint={`was ${format.number(before.closingStock, 0)}`}
                  />
                </Stats>
                {/* The API numbers the plans it compares, and this page does not. */}
                {planComparison?.warnings.map((warning) => (
                  <Notice key={warning} tone="warn">
                    {warning
                      .replace(/\bPlan 2\b/g, 'This plan')
                      .replace(/\bplan 2\b/g, 'this plan')
                      .replace(/\bplan 1\b/g, 'the other')}
                  </Notice>
                ))}
              </div>
              <details className="border-t">
                <summary className="px-4 py-2.5 font-medium marker:text-faint -outline-offset-2">
                  Deliveries: {countChanges(after.changes)}
                </summary>
                <ChangedDeliveries changes={after.changes} />
              </details>
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
