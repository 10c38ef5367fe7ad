'use client';
import { useQuery } from '@apollo/client/react';
import { GitCompareArrows, Route } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { PlanRowFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { Badge, StatusBadge, statusLabel } from '@/ui/badge.tsx';
import { Button, ButtonLink } from '@/ui/button.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { Link } from '@/ui/link.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';
import { mostCompared } from '../compare/compared.ts';

graphql(`
  fragment PlanRow on Plan {
    id
    name
    status
    version
    startsOn
    outOfDate
    feasible
    fillRate
    stopCount
    distance
    updatedAt
    cost {
      total
    }
    scenario {
      id
      name
    }
  }
`);

const plansQuery = graphql(`
  query PlanList($networkId: ID!, $after: String) {
    network(id: $networkId) {
      id
      plans(first: 100, after: $after) {
        nodes {
          ...PlanRow
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function PlansPage(): ReactNode {
  const router = useRouter();
  const [after, setAfter] = useUrlParam('after');
  const query = useQuery(plansQuery, { variables: { networkId: useNetwork().id, after } });
  const [chosen, setChosen] = useState<string[]>([]);
  const columns = useColumns(chosen, setChosen);
  const compare =
    chosen.length < 2 ? (
      <Button icon={GitCompareArrows} disabled>
        Tick plans to compare
      </Button>
    ) : (
      <ButtonLink variant="primary" icon={GitCompareArrows} href={href('/compare', { ids: chosen.join() })}>
        Compare {chosen.length} plans
      </ButtonLink>
    );
  return (
    <Page title="Plans" layout="fill" actions={(query.data?.network?.plans.nodes.length ?? 0) > 0 && compare}>
      <Loaded query={query}>
        {({ network }) =>
          network?.plans.nodes.length ? (
            <DataTable
              label="Plans"
              rows={network.plans.nodes}
              columns={columns}
              rowId={({ id }) => id}
              onSelect={({ id }) => router.push(href('/plan', { id }))}
              rowHeight={44}
              className="min-h-0 flex-1"
              toolbar={
                <>
                  {after && <Button onClick={() => setAfter(null)}>Newest plans</Button>}
                  {network.plans.pageInfo.hasNextPage && (
                    <Button onClick={() => setAfter(network.plans.pageInfo.endCursor ?? null)}>Older plans</Button>
                  )}
                </>
              }
            />
          ) : (
            <EmptyState
              icon={Route}
              title="No plans yet"
              action={
                <ButtonLink variant="primary" href="/scenarios">
                  Go to scenarios
                </ButtonLink>
              }
            >
              Solve a scenario, and its plan appears here.
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}

function useColumns(chosen: string[], setChosen: (ids: string[]) => void): Column<PlanRowFragment>[] {
  const format = useFormat();
  function nameCell({ id, name, outOfDate, feasible }: PlanRowFragment): ReactNode {
    const ticked = chosen.includes(id);
    return (
      <span className="flex min-w-0 items-center gap-2.5">
        <input
          type="checkbox"
          aria-label={`Compare ${name}`}
          className="size-4 shrink-0 accent-accent"
          checked={ticked}
          disabled={!ticked && chosen.length >= mostCompared}
          onChange={() => setChosen(ticked ? chosen.filter((other) => other !== id) : [...chosen, id])}
        />
        <Link href={href('/plan', { id })} className="truncate font-medium hover:underline">
          {name}
        </Link>
        {!feasible && <Badge tone="bad">Breaks a rule</Badge>}
        {outOfDate && <Badge tone="warn">Out of date</Badge>}
      </span>
    );
  }
  return [
    { id: 'name', header: 'Plan', value: ({ name }) => name, cell: nameCell, width: 260 },
    {
      id: 'status',
      header: 'Status',
      value: ({ status }) => statusLabel(status),
      cell: ({ status }) => <StatusBadge status={status} />,
      filter: true,
      width: 148,
    },
    { id: 'scenario', header: 'Scenario', value: ({ scenario }) => scenario.name, filter: true, hidden: true },
    {
      id: 'starts',
      header: 'Starts',
      value: ({ startsOn }) => startsOn,
      cell: ({ startsOn }) => format.date(startsOn),
      width: 116,
    },
    {
      id: 'cost',
      header: 'Expected cost',
      value: ({ cost }) => cost.total,
      cell: ({ cost }) => format.money(cost.total),
      numeric: true,
      width: 124,
    },
    {
      id: 'fill',
      header: 'Fill rate',
      value: ({ fillRate }) => fillRate,
      cell: ({ fillRate }) => format.percent(fillRate),
      numeric: true,
      width: 88,
    },
    { id: 'stops', header: 'Deliveries', value: ({ stopCount }) => stopCount, numeric: true, width: 96 },
    {
      id: 'distance',
      header: 'Distance',
      unit: format.distanceUnit,
      value: ({ distance }) => Math.round(distance / format.kmPerUnit),
      numeric: true,
      width: 120,
    },
    { id: 'version', header: 'Version', value: ({ version }) => version, numeric: true, width: 80 },
    {
      id: 'changed',
      header: 'Changed',
      value: ({ updatedAt }) => updatedAt,
      cell: ({ updatedAt }) => <span className="text-muted">{format.ago(updatedAt)}</span>,
      width: 128,
    },
  ];
}
