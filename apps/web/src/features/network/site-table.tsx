'use client';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NetworkSiteFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge, Swatch } from '@/ui/badge.tsx';
import { ActionButton, Button } from '@/ui/button.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { EditableNumber } from '@/ui/editable-number.tsx';
import { Link } from '@/ui/link.tsx';
import { Meter } from '@/ui/meter.tsx';
import { EmptyState } from '@/ui/states.tsx';
import { classOf, coverColor, type SiteForecast } from './site-colors.ts';
import { useSiteChanges } from './use-site-changes.ts';

interface SiteTableProps {
  sites: readonly NetworkSiteFragment[];
  forecasts: Map<string, SiteForecast>;
  selectedId: string | null;
  onSelect: (id: string) => void;
  onEdit: (id: string) => void;
}

function fullness({ stockPoint }: NetworkSiteFragment): number | null {
  return stockPoint?.capacity ? (stockPoint.stock ?? 0) / stockPoint.capacity : null;
}

export function SiteTable({ sites, forecasts, selectedId, onSelect, onEdit }: SiteTableProps): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const changes = useSiteChanges();

  const amountColumn = (key: 'stock' | 'capacity', header: string): Column<NetworkSiteFragment> => ({
    id: key,
    header,
    numeric: true,
    width: key === 'stock' ? 76 : 84,
    value: (site) => site.stockPoint?.[key],
    cell(site) {
      if (site.kind === 'WAREHOUSE' && site.stockPoint?.[key] == null)
        return <span className="text-muted">{key === 'stock' ? 'No limit' : '–'}</span>;
      return (
        <EditableNumber
          label={`${header} of ${site.name}`}
          value={site.stockPoint?.[key]}
          readOnly={!can.edit || Boolean(site.archivedAt)}
          onSave={(value) => changes.update(site, { stockPoint: { [key]: value } })}
        />
      );
    },
  });

  const columns: Column<NetworkSiteFragment>[] = [
    {
      id: 'name',
      header: 'Site',
      width: 152,
      grow: 4,
      value: ({ name }) => name,
      cell: ({ id, name, kind }) =>
        kind === 'WAREHOUSE' ? (
          <span className="truncate font-medium">{name}</span>
        ) : (
          <Link href={href('/site', { id })} className="truncate font-medium hover:underline">
            {name}
          </Link>
        ),
    },
    {
      id: 'id',
      header: 'Id',
      width: 64,
      value: ({ externalId }) => externalId,
      cell: ({ externalId }) => <span className="truncate text-muted">{externalId}</span>,
    },
    amountColumn('stock', 'Stock'),
    amountColumn('capacity', 'Capacity'),
    {
      id: 'full',
      header: 'Full',
      width: 56,
      value: fullness,
      cell(site) {
        const share = fullness(site);
        return (
          share !== null && (
            <Meter label={`${format.percent(share, 0)} full`} value={Math.min(1, share)} max={1} color="var(--faint)" />
          )
        );
      },
    },
    {
      id: 'cover',
      header: 'Cover',
      unit: `${format.periodUnit}s`,
      numeric: true,
      width: 116,
      value: ({ id }) => forecasts.get(id)?.periodsOfCover,
      cell: ({ id }) =>
        forecasts.has(id) && (
          <>
            {format.fixed(forecasts.get(id)?.periodsOfCover, 1)}
            <Swatch color={coverColor(forecasts.get(id))} />
          </>
        ),
    },
    {
      id: 'class',
      header: 'Demand',
      filter: true,
      width: 104,
      value: ({ id, kind }) => (kind === 'WAREHOUSE' ? 'Warehouse' : classOf(forecasts.get(id)).label),
      cell: ({ id, kind }) =>
        kind === 'WAREHOUSE' ? (
          <Badge>Warehouse</Badge>
        ) : (
          <span className="truncate text-muted">{forecasts.has(id) ? classOf(forecasts.get(id)).label : '–'}</span>
        ),
    },
  ];
  if (can.edit) {
    const archived = sites.some((site) => site.archivedAt);
    columns.push({
      id: 'actions',
      header: '',
      width: archived ? 84 : 36,
      grow: 0,
      numeric: true,
      cell: (site) =>
        archived ? (
          <ActionButton size="sm" action={() => changes.archive(site, true)} success={`${site.name} restored`}>
            Restore
          </ActionButton>
        ) : (
          <Button
            variant="ghost"
            size="sm"
            icon={Pencil}
            className="-mr-2 group-focus-within/row:opacity-100! group-hover/row:opacity-100! pointer-fine:opacity-0"
            aria-label={`Edit ${site.name}`}
            onClick={() => onEdit(site.id)}
          />
        ),
    });
  }

  return (
    <DataTable
      label="Sites"
      className="h-[32rem] max-w-full lg:h-auto"
      rows={sites}
      columns={columns}
      rowId={({ id }) => id}
      selectedId={selectedId}
      onSelect={({ id }) => onSelect(id)}
      empty={<EmptyState title="No archived sites" />}
    />
  );
}
