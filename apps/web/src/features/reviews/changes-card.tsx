'use client';
import { useQuery } from '@apollo/client/react';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { IntervalFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { Card, Stat, Stats } from '@/ui/card.tsx';
import { Loaded, Notice } from '@/ui/states.tsx';
import { ChangedDeliveries, countChanges } from '../compare/changed-deliveries.tsx';
import { isClear } from '../compare/compared.ts';

const changesQuery = graphql(`
  query ChangesSinceApproved($ids: [ID!]!, $versions: [Int!]) {
    planComparison(planIds: $ids, versions: $versions) {
      warnings
      entries {
        cost {
          total
        }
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
                    value={format.money(after.cost.total)}
                    hint={<CostChange difference={after.difference.total} />}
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
              <details className="group border-t">
                <summary className="flex list-none items-center gap-1.5 px-4 py-2.5 -outline-offset-2 hover:bg-subtle">
                  <ChevronRight className="size-3.5 text-muted group-open:rotate-90" />
                  <span className="font-medium">Deliveries</span>{' '}
                  <span className="ml-1 text-xs text-muted">{countChanges(after.changes)}</span>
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

function CostChange({ difference }: { difference: IntervalFragment }): ReactNode {
  const format = useFormat();
  const { mean } = difference;
  if (mean === 0) return 'the same';
  const change = `${format.money(Math.abs(mean))} ${mean < 0 ? 'less' : 'more'}`;
  if (!isClear(difference)) return `${change}, which could be luck`;
  return <span className={mean < 0 ? 'font-medium text-good' : 'font-medium text-bad'}>{change}</span>;
}
