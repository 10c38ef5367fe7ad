import { clsx } from 'clsx';
import { ArrowRight, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePainted } from '@/lib/after-paint.ts';
import { useFormat } from '@/lib/format.ts';
import { useStore } from '@/lib/store.ts';
import { Button } from '@/ui/button.tsx';
import { SearchBox } from '@/ui/fields.tsx';
import { EmptyState } from '@/ui/states.tsx';
import { routesIn } from '../edit/draft.ts';
import { dragged, useDropZone } from '../edit/drag.ts';
import { QuoteChip } from '../edit/quote-chip.tsx';
import { NotVisited } from './not-visited.tsx';
import { RouteCard } from './route-card.tsx';
import { useScene } from './scene.ts';
import { select } from './selection.ts';
import { TransferList } from './transfer-list.tsx';

/** About as many as fill a tall window. */
const stopsInView = 24;

export function RouteList(): ReactNode {
  const format = useFormat();
  const { draft, sites, period, site: selected } = useScene();
  const [search, setSearch] = useState('');
  const words = search.trim().toLowerCase();
  const matches = (id: string): boolean =>
    id === selected || `${sites.get(id)?.name} ${id}`.toLowerCase().includes(words);
  return (
    <section aria-label="Routes" className="flex min-h-0 min-w-0 flex-col lg:border-r">
      <div className="flex h-11 shrink-0 items-center justify-between gap-4 border-b pr-3 pl-4 md:pl-5">
        <h2 className="font-semibold whitespace-nowrap">{format.count(routesIn(draft, period).length, 'route')}</h2>
        <SearchBox label="Find a site" value={search} onChange={setSearch} />
      </div>
      {[...sites.keys()].some(matches) ? (
        <PeriodList key={period} matches={matches} />
      ) : (
        <EmptyState title="No site matches">Search by a site’s name or its id.</EmptyState>
      )}
    </section>
  );
}

/** Its first frame holds only the routes in view, unless something further down is selected. The rest follows at once. */
function PeriodList({ matches }: { matches: (site: string) => boolean }): ReactNode {
  const { draft, editing, period, route, transfer, site } = useScene();
  const routes = routesIn(draft, period);
  const found = [...routes.entries()].filter(([, { stops }]) => stops.some((stop) => matches(stop.site)));
  const inView = countInView(found.map(([, { stops }]) => stops.length));
  const whole = usePainted() || inView === undefined || (route ?? transfer ?? site) !== null;
  return (
    <div data-route-list className="relative min-h-0 flex-1 pb-16 lg:overflow-y-auto">
      {routes.length === 0 && <NoRoutes />}
      {found.slice(0, whole ? undefined : inView).map(([index, each]) => (
        <RouteCard key={index} route={each} index={index} matches={matches} />
      ))}
      {whole && (
        <>
          {editing && <NewRouteZone />}
          <TransferList matches={matches} />
          <NotVisited matches={matches} />
        </>
      )}
    </div>
  );
}

/** How many routes fill the window, if they do. */
function countInView(stopCounts: number[]): number | undefined {
  let stops = 0;
  for (const [index, count] of stopCounts.entries()) if ((stops += count) >= stopsInView) return index + 1;
  return undefined;
}

function NoRoutes(): ReactNode {
  const { periodUnit } = useFormat();
  const { content, draft, period, site } = useScene();
  const busy = content.periods.filter(({ number }) => routesIn(draft, number).length > 0);
  const next = busy.find(({ number }) => number > period) ?? busy.at(-1);
  return (
    <div className="flex flex-col items-start gap-2 border-b px-4 py-4 md:px-5">
      <p className="text-muted">No vehicle goes out in this {periodUnit}. Open a site to see why.</p>
      {next && (
        <Button size="sm" icon={ArrowRight} onClick={() => select({ period: next.number, site })}>
          See the routes of {periodUnit} {next.number}
        </Button>
      )}
    </div>
  );
}

function NewRouteZone(): ReactNode {
  const { draft, period } = useScene();
  const dragging = useStore(dragged) !== null;
  const { target, quote, handlers } = useDropZone(() => ({ period, route: routesIn(draft, period).length }));
  return (
    <div
      {...handlers}
      className={clsx(
        'relative flex h-9 items-center gap-2 border-b px-5 text-xs max-lg:hidden',
        dragging ? 'text-accent' : 'text-muted',
        target && 'bg-accent-soft',
      )}
    >
      <Plus className="size-3.5" />
      Drag a site here to start a new route
      <QuoteChip quote={quote} className="right-3" />
    </div>
  );
}
