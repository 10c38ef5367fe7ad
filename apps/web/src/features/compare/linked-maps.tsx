import { type ReactNode, useMemo, useState } from 'react';
import { useFormat } from '@/lib/format.ts';
import type { SiteMapProps } from '@/map/model.ts';
import { SiteMap } from '@/map/site-map.tsx';
import { drawRoutes } from '../plans/view/map-routes.ts';
import type { Compared } from './compared.ts';

interface LinkedMapsProps extends Pick<SiteMapProps, 'selectedSiteId' | 'onSelectSite'> {
  pair: readonly [Compared, Compared];
  startsOn: string;
}

const legend = [
  { label: 'Warehouse', color: 'var(--ink)' },
  { label: 'No delivery', color: 'var(--faint)' },
];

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
    const routes = (period?.routes ?? []).map(({ stops }) => ({
      stops: stops.map(({ site, quantity }) => ({ site: site.externalId, quantity })),
    }));
    return drawRoutes(version, routes, format);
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
      <SiteMap label={`Routes of ${name}`} {...drawn} {...map} legend={legend} className="h-[26rem]" />
    </figure>
  );
}
