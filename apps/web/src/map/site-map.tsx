'use client';
import { clsx } from 'clsx';
import { lazy, type ReactNode, Suspense, useContext, useMemo, useState } from 'react';
import { Legend } from '@/charts/legend.tsx';
import { useSeen } from '@/lib/use-seen.ts';
import { focusOn, linesOf, placeSites, type SiteMapProps } from './model.ts';
import { PlainMap } from './plain-map.tsx';
import { TileStyleContext } from './tile-style.ts';

const GlMap = lazy(() => import('./gl-map.tsx'));

/**
 * Sites, routes and transfers on a map, which loads once it comes into view. Keep the arrays stable with `useMemo`: each
 * new one is drawn again.
 */
export function SiteMap(props: SiteMapProps): ReactNode {
  const { sites, routes, transfers, focus, selectedRouteId, legend, className = 'h-96' } = props;
  const [hasWebGl, setHasWebGl] = useState(() => 'WebGL2RenderingContext' in globalThis);
  const [watch, seen] = useSeen();
  const tileStyle = useContext(TileStyleContext);
  const placement = useMemo(() => focusOn(placeSites(sites), focus), [sites, focus]);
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
    <div
      ref={watch}
      data-map={seen || undefined}
      className={clsx('relative isolate flex min-w-0 flex-col overflow-hidden bg-(--map-land)', className)}
    >
      <div className="relative min-h-0 flex-1">
        {!hasWebGl && <PlainMap {...props} placement={placement} lines={lines} />}
        {hasWebGl && seen && (
          <Suspense>
            <GlMap {...props} placement={placement} lines={lines} onUnavailable={() => setHasWebGl(false)} />
          </Suspense>
        )}
      </div>
      {/* On a phone these would hide much of the map, so they go beneath it. */}
      <div
        className={clsx(
          'pointer-events-none inset-x-2 flex flex-wrap justify-between gap-1 max-sm:border-t max-sm:bg-surface max-sm:px-4 max-sm:py-2 sm:absolute sm:flex-wrap-reverse sm:items-start',
          tileStyle ? 'bottom-6' : 'bottom-2',
        )}
      >
        {legend && legend.length > 0 && (
          <div className="rounded-md bg-surface sm:border sm:px-2 sm:py-1.5 sm:shadow-xs">
            <Legend items={legend} />
          </div>
        )}
        <p className="rounded text-[0.625rem] leading-4 text-muted sm:ml-auto sm:bg-(--map-land) sm:px-1">
          {notes.join(' · ')}
        </p>
      </div>
    </div>
  );
}
