'use client';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ComingPeriodFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { OverrideDialog } from './override-dialog.tsx';

graphql(`
  fragment ComingPeriod on ForecastPeriod {
    startsOn
    mean
    high: quantile(probability: 0.9)
    runOutChance
    override
    knownOrder
    note
  }
`);

export function ComingPeriods({
  stockPointId,
  periods,
}: {
  stockPointId: string;
  periods: readonly ComingPeriodFragment[];
}): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const [editingDate, edit] = useUrlParam('adjust');
  const editing = periods.find(({ startsOn }) => startsOn === editingDate);

  const columns: Column<ComingPeriodFragment>[] = [
    {
      id: 'period',
      header: 'From',
      width: 88,
      grow: 0.2,
      value: ({ startsOn }) => startsOn,
      cell: ({ startsOn }) => format.periodLabel(startsOn),
    },
    {
      id: 'mean',
      header: 'Expected',
      numeric: true,
      width: 96,
      grow: 0.2,
      value: ({ mean }) => mean,
      cell: ({ mean }) => format.fixed(mean, 2),
    },
    {
      id: 'high',
      header: 'At most',
      unit: '90% sure',
      numeric: true,
      width: 150,
      grow: 0.2,
      value: ({ high }) => high,
    },
    {
      id: 'risk',
      header: 'Run out by then',
      numeric: true,
      width: 130,
      grow: 0.2,
      value: ({ runOutChance }) => runOutChance,
      cell: ({ runOutChance }) => format.percent(runOutChance, 0),
    },
    {
      id: 'adjusted',
      header: 'What you know',
      width: 240,
      cell: ({ override, knownOrder, note }) => (
        <>
          {override != null && <Badge tone="accent">Set to {format.number(override)}</Badge>}
          {knownOrder != null && <Badge tone="accent">{format.number(knownOrder)} on order</Badge>}
          <span className="truncate text-muted" title={note ?? undefined}>
            {note}
          </span>
        </>
      ),
    },
  ];
  if (can.edit) {
    columns.splice(1, 0, {
      id: 'adjust',
      header: 'Adjust',
      width: 64,
      grow: 0,
      cell: ({ startsOn }) => (
        <Button
          variant="ghost"
          size="sm"
          icon={Pencil}
          aria-label={`Adjust ${format.periodLabel(startsOn)}`}
          onClick={() => edit(startsOn)}
        />
      ),
    });
  }

  return (
    <Card
      flush
      title={`Coming ${format.periodUnit}s`}
      description={`In ${format.quantityUnit}, with no delivery counted.${can.edit ? ' Adjust one when you know of an order, a promotion or a closure.' : ''}`}
    >
      <DataTable
        plain
        label={`Coming ${format.periodUnit}s`}
        rows={periods}
        columns={columns}
        rowId={({ startsOn }) => startsOn}
      />
      {editing && can.edit && (
        <OverrideDialog stockPointId={stockPointId} period={editing} onClose={() => edit(null)} />
      )}
    </Card>
  );
}
