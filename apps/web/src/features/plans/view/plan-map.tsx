import { type ReactNode, useDeferredValue, useMemo } from 'react';
import type { LegendItem } from '@/charts/legend.tsx';
import { useFormat } from '@/lib/format.ts';
import { type MapSite, type MapTransfer, transferColor } from '@/map/model.ts';
import { SiteMap } from '@/map/site-map.tsx';
import { routesIn } from '../edit/draft.ts';
import { atRisk, shortfallChance } from './content.ts';
import { drawRoutes, routeId } from './map-routes.ts';
import { useScene } from './scene.ts';
import { select } from './selection.ts';
import { describeQuantity, describeStatus } from './transfers.ts';

const transferId = (index: number): string => `transfer ${index}`;

export function PlanMap(): ReactNode {
  const format = useFormat();
  const { content, draft, sites, transfers, period, route, site, transfer } = useDeferredValue(useScene());
  const drawn = useMemo(() => drawRoutes(content, routesIn(draft, period), format), [content, draft, period, format]);

  const mapSites = useMemo(() => {
    const named = transfers.filter(({ status }, index) => status !== 'LIKELY' || index === transfer);
    const ends = new Set(named.flatMap(({ from, to }) => [from, to]));
    return drawn.sites.map((each): MapSite => {
      if (each.warehouse) return each;
      const chance = shortfallChance(sites.get(each.id)!.outlook, period);
      return {
        ...each,
        color: each.color ?? (chance >= atRisk ? 'var(--bad)' : 'var(--faint)'),
        quiet: each.quiet && !ends.has(each.id),
        tip: [...(each.tip ?? []), { label: 'Chance of running out', value: format.percent(chance, 0) }],
      };
    });
  }, [drawn, sites, transfers, transfer, period, format]);

  const mapTransfers = useMemo(
    () =>
      transfers.map((each, index): MapTransfer => ({
        id: transferId(index),
        label: `${sites.get(each.from)?.name} to ${sites.get(each.to)?.name}`,
        fromId: each.from,
        toId: each.to,
        foreseen: each.status === 'LIKELY',
        tip: [
          { label: 'Transfer', value: describeQuantity(each, format) },
          { label: each.status === 'LIKELY' ? 'Chance' : 'Status', value: describeStatus(each, format) },
        ],
      })),
    [transfers, sites, format],
  );

  function selectLine(id: string | null): void {
    const indexIn = (lines: { id: string }[]): number | null => {
      const index = lines.findIndex((line) => line.id === id);
      return index < 0 ? null : index;
    };
    select({ route: indexIn(drawn.routes), transfer: indexIn(mapTransfers) });
  }

  const legend: LegendItem[] = [
    { label: 'Warehouse', color: 'var(--ink)' },
    { label: 'No delivery', color: 'var(--faint)' },
    ...(mapSites.some(({ color }) => color === 'var(--bad)')
      ? [{ label: 'No delivery, may run out', color: 'var(--bad)' }]
      : []),
    ...mapTransfers.slice(0, 1).map((first): LegendItem => ({
      label: first.foreseen ? 'Possible transfer' : 'Transfer',
      color: transferColor(first),
      shape: 'dashed',
    })),
  ];
  return (
    <SiteMap
      label={`Routes of ${format.periodUnit} ${period}`}
      sites={mapSites}
      routes={drawn.routes}
      transfers={mapTransfers}
      selectedSiteId={site}
      selectedRouteId={transfer !== null ? transferId(transfer) : route !== null ? routeId(route) : null}
      onSelectSite={(id) => select({ site: id !== null && sites.has(id) ? id : null })}
      onSelectRoute={selectLine}
      legend={legend}
      className="flex-1"
    />
  );
}
