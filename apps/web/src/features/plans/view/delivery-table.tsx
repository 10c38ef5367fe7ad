import { type ReactNode, useMemo } from 'react';
import { useFormat } from '@/lib/format.ts';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { inTeamUnits } from './reason.ts';
import { useScene } from './scene.ts';
import { select } from './selection.ts';

interface Delivery {
  period: number;
  startsOn: string;
  route: number;
  stop: number;
  site: string;
  quantity: number;
  reason: string;
}

export default function DeliveryTable(): ReactNode {
  const format = useFormat();
  const { content, sites, period, site } = useScene();
  const rows = useMemo(
    () =>
      content.periods.flatMap(({ number, startsOn, routes }) =>
        routes.flatMap(({ stops }, route) =>
          stops.map(({ site, quantity, reason }, stop): Delivery => ({
            period: number,
            startsOn,
            route: route + 1,
            stop: stop + 1,
            site: site.externalId,
            quantity,
            reason: inTeamUnits(reason, format),
          })),
        ),
      ),
    [content, format],
  );
  const columns = useMemo(
    (): Column<Delivery>[] => [
      { id: 'site', header: 'Site', value: (row) => sites.get(row.site)?.name, grow: 2 },
      { id: 'id', header: 'Site id', value: (row) => row.site, hidden: true },
      {
        id: 'date',
        header: 'Date',
        value: (row) => row.startsOn,
        cell: (row) => format.periodLabel(row.startsOn),
        filter: true,
        width: 80,
        grow: 0,
      },
      { id: 'route', header: 'Route', value: (row) => row.route, numeric: true, width: 68, grow: 0 },
      { id: 'stop', header: 'Stop', value: (row) => row.stop, numeric: true, width: 60, grow: 0 },
      {
        id: 'quantity',
        header: 'Quantity',
        unit: format.quantityUnit,
        value: (row) => row.quantity,
        numeric: true,
        width: 130,
        grow: 0,
      },
      {
        id: 'reason',
        header: 'Why',
        value: (row) => row.reason,
        cell: (row) => (
          <span title={row.reason} className="truncate text-muted">
            {row.reason}
          </span>
        ),
        width: 240,
        grow: 4,
      },
    ],
    [sites, format],
  );
  return (
    <DataTable
      label="Deliveries"
      rows={rows}
      columns={columns}
      rowId={(row) => `${row.period}/${row.site}`}
      selectedId={site && `${period}/${site}`}
      onSelect={({ period, site }) => select({ period, site })}
      className="min-h-0 max-lg:h-[28rem] lg:flex-1"
    />
  );
}
