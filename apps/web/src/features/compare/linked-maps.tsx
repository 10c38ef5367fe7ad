import { type ReactNode, useMemo, useState } from 'react';
import { seriesColor } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import type { MapRoute, MapSite, SiteMapProps } from '@/map/model.ts';
import { SiteMap } from '@/map/site-map.tsx';
import type { Compared } from './compared.ts';

interface LinkedMapsProps extends Pick<SiteMapProps, 'selectedSiteId' | 'onSelectSite'> {
  pair: readonly [Compared, Compared];
  startsOn: string;
}

/** Two plans in one period. The maps move together, and share their selection. */
export function LinkedMaps({ pair, ...shared }: LinkedMapsProps): ReactNode {
  const [view, setView] = useState<SiteMapProps['view']>(null);
  return (
    <div className="grid border-b max-md:divide-y md:grid-cols-2 md:divide-x">
      {pair.map((entry, index) => (
        <PeriodMap key={index} entry={entry} view={view} onViewChange={setView} {...shared} />
      ))}
    </div>
  );
}

function PeriodMap({
  entry: { name, version },
  startsOn,
  ...map
}: Omit<LinkedMapsProps, 'pair'> & Pick<SiteMapProps, 'view' | 'onViewChange'> & { entry: Compared }): ReactNode {
  const format = useFormat();
  const period = version.periods.find((each) => each.startsOn === startsOn);
  const drawn = useMemo(() => {
    const { warehouse, sites } = version;
    const routes = period?.routes ?? [];
    const visits = new Map(
      routes.flatMap(({ stops }, index) =>
        stops.map(({ site, quantity }) => [site.externalId, { quantity, index }] as const),
      ),
    );
    return {
      sites: [warehouse, ...sites].map((site): MapSite => {
        const visit = visits.get(site.externalId);
        if (site === warehouse) return { ...site, id: site.externalId, warehouse: true };
        const tip = [{ label: 'Delivery', value: visit ? format.quantity(visit.quantity) : 'None' }];
        return { ...site, id: site.externalId, quiet: !visit, color: visit && seriesColor(visit.index), tip };
      }),
      routes: routes.map(({ stops, load }, index): MapRoute => ({
        id: String(index),
        label: `Route ${index + 1}`,
        color: seriesColor(index),
        siteIds: [warehouse, ...stops.map(({ site }) => site), warehouse].map(({ externalId }) => externalId),
        tip: [{ label: 'Load', value: format.quantity(load) }],
      })),
    };
  }, [version, period, format]);
  const stops = period?.routes.reduce((count, route) => count + route.stops.length, 0) ?? 0;
  return (
    <figure className="min-w-0">
      <figcaption className="flex items-baseline justify-between gap-3 border-b px-4 py-2">
        <span className="truncate font-medium">{name}</span>
        <span className="text-xs whitespace-nowrap text-muted">
          {period ? `${format.count(period.routes.length, 'route')} · ${format.count(stops, 'stop')}` : 'Not planned'}
        </span>
      </figcaption>
      <SiteMap label={`Routes of ${name}`} {...drawn} {...map} className="h-80 md:h-[26rem]" />
    </figure>
  );
}
