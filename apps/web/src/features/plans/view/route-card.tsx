import { clsx } from 'clsx';
import { Lock } from 'lucide-react';
import { type DragEvent, type ReactNode, useEffect, useRef } from 'react';
import { seriesColor } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { Badge } from '@/ui/badge.tsx';
import { Meter } from '@/ui/meter.tsx';
import { isFrozen, loadOf, type Route } from '../edit/draft.ts';
import { useDropZone } from '../edit/drag.ts';
import { QuoteChip } from '../edit/quote-chip.tsx';
import { RouteMenu } from '../edit/route-menu.tsx';
import { vehicleName } from './content.ts';
import { reveal } from './reveal.ts';
import { useScene } from './scene.ts';
import { select } from './selection.ts';
import { SiteRow } from './site-row.tsx';

const [headHeight, rowHeight] = [50, 28];

interface RouteProps {
  route: Route;
  index: number;
  matches: (site: string) => boolean;
}

/** Before the first stop whose middle is below the pointer. */
function positionAt({ currentTarget, clientY }: DragEvent, stopCount: number): number {
  const below = [...currentTarget.querySelectorAll<HTMLElement>('[data-position]')].find((row) => {
    const { top, height } = row.getBoundingClientRect();
    return clientY < top + height / 2;
  });
  return below ? Number(below.dataset.position) : stopCount;
}

export function RouteCard({ route, index, matches }: RouteProps): ReactNode {
  const format = useFormat();
  const { content, draft, editing, period, route: selectedRoute, site } = useScene();
  const card = useRef<HTMLElement>(null);
  const name = `Route ${index + 1}`;
  const frozen = isFrozen(draft, period, route);
  const selected = selectedRoute === index && site === null;
  const [load, capacity] = [loadOf(route), content.settings.vehicles[route.vehicleType]?.capacity ?? 0];
  const costed = content.periods[period - 1]?.routes[index];
  const { target, quote, handlers } = useDropZone(
    (event) => ({ period, route: index, position: positionAt(event, route.stops.length) }),
    !frozen,
  );
  useEffect(() => {
    if (selected) reveal(card.current);
  }, [selected]);
  const dropLine = (edge: string): ReactNode => (
    <span className={clsx('pointer-events-none absolute inset-x-3 z-10 h-0.5 rounded bg-accent', edge)}>
      <QuoteChip quote={quote} className="-top-2.5 right-0" />
    </span>
  );

  return (
    <section
      ref={card}
      aria-label={name}
      {...handlers}
      className={clsx('border-b pt-2 pb-1.5', selected && 'bg-subtle')}
      style={{
        boxShadow: selectedRoute === index ? `inset 2px 0 ${seriesColor(index)}` : undefined,
        // A route out of view is not laid out. The margin leaves room for the price of a drop at its edge.
        contentVisibility: 'auto',
        containIntrinsicHeight: `auto ${headHeight + rowHeight * route.stops.length}px`,
        overflowClipMargin: '1rem',
      }}
    >
      <div className="flex items-center pr-1.5 pl-4 md:pl-5">
        <h3 className="min-w-0 flex-1">
          <button
            type="button"
            aria-pressed={selected}
            onClick={() => select({ route: selected ? null : index })}
            className="flex h-7 w-full items-center gap-2 rounded text-left whitespace-nowrap"
          >
            <span className="font-semibold">{name}</span>{' '}
            <span className="truncate text-xs text-muted tabular-nums">
              {[
                content.settings.vehicles.length > 1 && vehicleName(content, route.vehicleType),
                costed && format.distance(costed.distance),
                costed?.minutes != null && format.duration(costed.minutes * 60),
                costed && format.money(costed.cost),
              ]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </button>
        </h3>
        {frozen && (
          <Badge tone="accent">
            <Lock />
            Frozen
          </Badge>
        )}
        {editing && <RouteMenu route={route} index={index} frozen={frozen} />}
      </div>
      <div className="flex items-center gap-3 pr-3 pb-1.5 pl-4 md:pl-5">
        <Meter label={`Load of ${name.toLowerCase()}`} value={load} max={capacity} color={seriesColor(index)} />
        <span
          className={clsx(
            'text-xs whitespace-nowrap tabular-nums',
            load > capacity ? 'font-medium text-bad' : 'text-muted',
          )}
        >
          {format.number(load)} of {format.quantity(capacity)}
        </span>
      </div>
      <div className="relative">
        <ol>
          {route.stops.map(
            (stop, position) =>
              matches(stop.site) && (
                <SiteRow key={stop.site} site={stop.site} visit={{ stop, position, route: index, frozen }}>
                  {target?.position === position && dropLine('-top-px')}
                </SiteRow>
              ),
          )}
        </ol>
        {target?.position === route.stops.length && dropLine('-bottom-px')}
      </div>
    </section>
  );
}
