'use client';
import { useQuery } from '@apollo/client/react';
import { GitFork, Plus, SlidersHorizontal, Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ScenarioRowFragment } from '@/generated/graphql.ts';
import { type Format, useFormat } from '@/lib/format.ts';
import { href, useUrlChoice, useUrlParam } from '@/lib/url-state.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Badge, type Status, StatusBadge, statusLabel } from '@/ui/badge.tsx';
import { Button, ButtonLink } from '@/ui/button.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { Link } from '@/ui/link.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';
import { Segmented } from '@/ui/tabs.tsx';
import { NewScenarioDialog } from './new-scenario-dialog.tsx';

graphql(`
  fragment ScenarioRow on Scenario {
    id
    name
    updatedAt
    parent {
      id
      name
    }
    settings {
      horizon
      vehicles {
        id
        count
        capacity
        fixedCost
        perDistance
        maxDistance
        maxMinutes
        speed
      }
    }
    latestSolve {
      id
      status
    }
    latestPlan {
      id
      status
      outOfDate
      fillRate
      cost {
        total
      }
    }
  }
`);

const scenariosQuery = graphql(`
  query Scenarios($networkId: ID!, $archived: Boolean!) {
    network(id: $networkId) {
      id
      warehouses {
        id
        name
      }
      scenarios(first: 1000, archived: $archived) {
        nodes {
          ...ScenarioRow
        }
      }
    }
  }
`);

function statusOf({ latestSolve, latestPlan }: ScenarioRowFragment): Status | undefined {
  return latestSolve && latestSolve.status !== 'SUCCEEDED' && latestSolve.status !== 'CANCELLED'
    ? latestSolve.status
    : latestPlan?.status;
}

function columns(format: Format): Column<ScenarioRowFragment>[] {
  return [
    {
      id: 'name',
      header: 'Scenario',
      width: 220,
      grow: 4,
      value: ({ name }) => name,
      cell: ({ id, name, parent }) => (
        <>
          <Link href={href('/scenario', { id })} className="max-w-full shrink-0 truncate font-medium">
            {name}
          </Link>
          {parent && (
            <span className="flex min-w-0 items-center gap-1 overflow-hidden text-xs text-muted">
              <GitFork role="img" aria-label="forked from" className="size-3" />
              <span className="truncate">{parent.name}</span>
            </span>
          )}
        </>
      ),
    },
    {
      id: 'status',
      header: 'Status',
      width: 230,
      filter: true,
      value(row) {
        const status = statusOf(row);
        return status ? statusLabel(status) : 'Not solved';
      },
      cell(row) {
        const status = statusOf(row);
        return (
          <>
            {status ? <StatusBadge status={status} /> : <span className="text-muted">Not solved</span>}
            {row.latestPlan?.outOfDate && <Badge tone="warn">Out of date</Badge>}
          </>
        );
      },
    },
    {
      id: 'fleet',
      header: 'Fleet',
      width: 130,
      value: ({ settings }) =>
        settings.vehicles.map(({ count, capacity }) => `${count} × ${format.quantity(capacity)}`).join(', '),
    },
    {
      id: 'horizon',
      header: 'Look ahead',
      numeric: true,
      value: ({ settings }) => settings.horizon,
      cell: ({ settings }) => format.periods(settings.horizon),
    },
    {
      id: 'cost',
      header: 'Expected cost',
      numeric: true,
      width: 124,
      value: ({ latestPlan }) => latestPlan?.cost.total,
      cell: ({ latestPlan }) => format.money(latestPlan?.cost.total),
    },
    {
      id: 'fill',
      header: 'Fill rate',
      numeric: true,
      value: ({ latestPlan }) => latestPlan?.fillRate,
      cell: ({ latestPlan }) => format.percent(latestPlan?.fillRate),
    },
    {
      id: 'updated',
      header: 'Changed',
      numeric: true,
      width: 130,
      value: ({ updatedAt }) => updatedAt,
      cell: ({ updatedAt }) => <span className="text-muted">{format.ago(updatedAt)}</span>,
    },
  ];
}

export function ScenariosPage(): ReactNode {
  const format = useFormat();
  const router = useRouter();
  const { can } = useWorkspace();
  const [show, setShow] = useUrlChoice('show', ['current', 'archived']);
  const [creating, setCreating] = useUrlParam('new');
  const query = useQuery(scenariosQuery, { variables: { networkId: useNetwork().id, archived: show === 'archived' } });
  const warehouses = query.data?.network?.warehouses ?? [];
  const rows = query.data?.network?.scenarios.nodes ?? [];
  const canCreate = can.edit && warehouses.length > 0;
  const create = canCreate && (
    <Button variant="primary" icon={Plus} onClick={() => setCreating('1')}>
      New scenario
    </Button>
  );

  const empty =
    show === 'archived' ? (
      <EmptyState title="No archived scenarios" />
    ) : (
      <EmptyState
        icon={SlidersHorizontal}
        title="No scenarios yet"
        action={
          create ||
          (can.edit && (
            <ButtonLink variant="primary" icon={Upload} href="/import">
              Import sites first
            </ButtonLink>
          ))
        }
      >
        A scenario is a fleet, costs and a goal. Solving it gives a plan.
      </EmptyState>
    );

  return (
    <Page
      title="Scenarios"
      layout="fill"
      actions={
        <>
          <Segmented
            label="Show"
            value={show}
            onChange={setShow}
            options={[
              { value: 'current', label: 'Current' },
              { value: 'archived', label: 'Archived' },
            ]}
          />
          {rows.length > 0 && create}
        </>
      }
    >
      <Loaded query={query}>
        {() => (
          <DataTable
            label="Scenarios"
            className="flex-1"
            rowHeight={40}
            rows={rows}
            columns={columns(format)}
            rowId={({ id }) => id}
            defaultSort="-updated"
            empty={empty}
            onSelect={({ id }) => router.push(href('/scenario', { id }))}
          />
        )}
      </Loaded>
      {creating && canCreate && (
        <NewScenarioDialog warehouses={warehouses} first={rows.length === 0} onClose={() => setCreating(null)} />
      )}
    </Page>
  );
}
