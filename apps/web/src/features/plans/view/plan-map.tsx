import { type ReactNode, useMemo } from 'react';
import { seriesColor } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import type { MapRoute, MapSite, MapTransfer } from '@/map/model.ts';
import { SiteMap } from '@/map/site-map.tsx';
import { loadOf, routesIn } from '../edit/draft.ts';
import { atRisk, shortfallChance } from './content.ts';
import { select, useScene } from './scene.ts';

const legend = [
  { label: 'Warehouse', color: 'var(--ink)' },
  { label: 'No delivery', color: 'var(--faint)' },
  { label: 'No delivery, may run out', color: 'var(--bad)' },
];

export function PlanMap({ transfers }: { transfers?: readonly (MapTransfer & { period: number })[] }): ReactNode {
  const format = useFormat();
  const {
    content: { warehouse },
    draft,
    sites,
    period,
    route,
    site,
  } = useScene();
  const routes = routesIn(draft, period);

  const mapSites = useMemo((): MapSite[] => {
    const visits = new Map(
      routes.flatMap(({ stops }, index) => stops.map(({ site, quantity }) => [site, { quantity, index }] as const)),
    );
    const customers = [...sites.values()].map(({ externalId: id, name, lat, lon, x, y, outlook }): MapSite => {
      const visit = visits.get(id);
      const chance = shortfallChance(outlook, period);
      const color = visit ? seriesColor(visit.index) : chance >= atRisk ? 'var(--bad)' : undefined;
      const tip = [
        {
          label: visit ? `Route ${visit.index + 1}` : 'Delivery',
          value: visit ? format.quantity(visit.quantity) : 'None',
        },
        { label: 'Chance of running out', value: format.percent(chance, 0) },
      ];
      return { id, name, lat, lon, x, y, color, quiet: !visit, tip };
    });
    return [{ ...warehouse, id: warehouse.externalId, warehouse: true }, ...customers];
  }, [routes, sites, warehouse, period, format]);

  const mapRoutes = useMemo(
    () =>
      routes.map((each, index): MapRoute => ({
        id: String(index),
        label: `Route ${index + 1}`,
        color: seriesColor(index),
        siteIds: [warehouse.externalId, ...each.stops.map((stop) => stop.site), warehouse.externalId],
        tip: [
          { label: 'Stops', value: format.number(each.stops.length) },
          { label: 'Load', value: format.quantity(loadOf(each)) },
        ],
      })),
    [routes, warehouse, format],
  );
  const made = useMemo(() => transfers?.filter((transfer) => transfer.period === period), [transfers, period]);

  return (
    <SiteMap
      label={`Routes of ${format.periodUnit} ${period}`}
      sites={mapSites}
      routes={mapRoutes}
      transfers={made}
      selectedSiteId={site}
      selectedRouteId={route === null ? null : String(route)}
      onSelectSite={(id) => select({ site: id !== null && sites.has(id) ? id : null })}
      onSelectRoute={(id) => select({ route: mapRoutes.some((each) => each.id === id) ? Number(id) : null })}
      legend={made?.length ? [...legend, { label: 'Transfer', color: 'var(--ink)', shape: 'dashed' }] : legend}
      className="h-80 md:h-96 lg:h-auto lg:flex-1"
    />
  );
}
