import { clsx } from 'clsx';
import { ArrowRight, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useFormat } from '@/lib/format.ts';
import { useStore } from '@/lib/store.ts';
import { Button } from '@/ui/button.tsx';
import { SearchBox } from '@/ui/fields.tsx';
import { routesIn } from '../edit/draft.ts';
import { dragged, useDropZone } from '../edit/drag.ts';
import { QuoteChip } from '../edit/quote-chip.tsx';
import { shortfallChance } from './content.ts';
import { RouteCard } from './route-card.tsx';
import { select, useScene } from './scene.ts';
import { SiteRow } from './site-row.tsx';

const [firstShown, moreShown] = [8, 100];

export function RouteList(): ReactNode {
  const format = useFormat();
  const { draft, sites, period, site: selected, editing } = useScene();
  const [search, setSearch] = useState('');
  const words = search.trim().toLowerCase();
  const matches = (id: string): boolean =>
    id === selected || `${sites.get(id)?.name} ${id}`.toLowerCase().includes(words);
  const routes = routesIn(draft, period);
  return (
    <section aria-label="Routes" className="flex min-h-0 min-w-0 flex-col lg:border-r">
      <div className="flex h-11 shrink-0 items-center justify-between gap-4 border-b pr-3 pl-4 md:pl-5">
        <h2 className="font-semibold whitespace-nowrap">{format.count(routes.length, 'route')}</h2>
        <SearchBox label="Find a site" value={search} onChange={setSearch} />
      </div>
      <div data-route-list className="relative min-h-0 flex-1 pb-16 lg:overflow-y-auto">
        {routes.length === 0 && <NoRoutes />}
        {routes.map(
          (route, index) =>
            route.stops.some(({ site }) => matches(site)) && (
              <RouteCard key={index} route={route} index={index} matches={matches} />
            ),
        )}
        {editing && <NewRouteZone />}
        <NotVisited matches={matches} />
      </div>
    </section>
  );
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

function NotVisited({ matches }: { matches: (site: string) => boolean }): ReactNode {
  const format = useFormat();
  const { draft, sites, period, site: selected } = useScene();
  const [limit, setLimit] = useState(firstShown);
  const visited = new Set(routesIn(draft, period).flatMap(({ stops }) => stops.map(({ site }) => site)));
  const rest = [...sites.values()]
    .filter(({ externalId }) => !visited.has(externalId) && matches(externalId))
    .sort((a, b) => shortfallChance(b.outlook, period) - shortfallChance(a.outlook, period));
  if (rest.length === 0) return null;
  return (
    <section aria-label="No delivery" className="py-2">
      <div className="flex items-baseline justify-between py-1 pr-3 pl-4 md:pl-5">
        <h3 className="font-medium">
          No delivery <span className="ml-1 font-normal text-muted">{format.count(rest.length, 'site')}</span>
        </h3>
        <span className="text-xs text-muted">Chance of running out</span>
      </div>
      <ul>
        {rest.map(
          ({ externalId }, index) =>
            (index < limit || externalId === selected) && <SiteRow key={externalId} site={externalId} />,
        )}
      </ul>
      {rest.length > limit && (
        <Button variant="ghost" size="sm" className="mt-1 ml-3" onClick={() => setLimit(limit + moreShown)}>
          Show {format.number(Math.min(moreShown, rest.length - limit))} more
        </Button>
      )}
    </section>
  );
}
