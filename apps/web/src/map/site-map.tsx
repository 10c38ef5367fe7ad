'use client';
import { clsx } from 'clsx';
import { lazy, type ReactNode, Suspense, useContext, useMemo, useState } from 'react';
import { Legend } from '@/charts/legend.tsx';
import { linesOf, placeSites, type SiteMapProps } from './model.ts';
import { PlainMap } from './plain-map.tsx';
import { TileStyleContext } from './tile-style.ts';

const GlMap = lazy(() => import('./gl-map.tsx'));

/** Sites, routes and transfers on a map. Keep the arrays stable with `useMemo`: each new one is drawn again. */
export function SiteMap(props: SiteMapProps): ReactNode {
  const { sites, routes, transfers, selectedRouteId, legend, className = 'h-96' } = props;
  const [hasWebGl, setHasWebGl] = useState(() => 'WebGL2RenderingContext' in globalThis);
  const tileStyle = useContext(TileStyleContext);
  const placement = useMemo(() => placeSites(sites), [sites]);
  const lines = useMemo(
    () => linesOf({ routes, transfers, selectedRouteId }, placement),
    [routes, transfers, selectedRouteId, placement],
  );
  const unplaced = sites.length - placement.positions.size;
  const notes = [
    lines.length > 0 && 'Lines are straight, not roads',
    unplaced > 0 && `${unplaced} without coordinates`,
    !hasWebGl && 'Simple map: this browser has no WebGL',
    hasWebGl && !tileStyle && placement.planarScale === undefined && 'Natural Earth, US Census, GeoNames',
  ].filter(Boolean);

  return (
    <div data-map className={clsx('relative isolate min-w-0 overflow-hidden bg-(--map-land)', className)}>
      {hasWebGl ? (
        <Suspense>
          <GlMap {...props} placement={placement} lines={lines} onUnavailable={() => setHasWebGl(false)} />
        </Suspense>
      ) : (
        <PlainMap {...props} placement={placement} lines={lines} />
      )}
      <div
        className={clsx(
          'pointer-events-none absolute inset-x-2 flex flex-wrap-reverse items-start justify-between gap-1',
          tileStyle ? 'bottom-6' : 'bottom-2',
        )}
      >
        {legend && legend.length > 0 && (
          <div className="rounded-md border bg-surface px-2 py-1.5 shadow-xs">
            <Legend items={legend} />
          </div>
        )}
        <p className="ml-auto rounded bg-(--map-land) px-1 text-[0.625rem] leading-4 text-muted">{notes.join(' · ')}</p>
      </div>
    </div>
  );
}
