import { type ReactNode, useState } from 'react';
import { useFormat } from '@/lib/format.ts';
import { Button } from '@/ui/button.tsx';
import { routesIn } from '../edit/draft.ts';
import { shortfallChance } from './content.ts';
import { useScene } from './scene.ts';
import { SiteRow } from './site-row.tsx';

const [firstShown, moreShown] = [8, 100];

/** The sites that get nothing in the period, riskiest first. */
export function NotVisited({ matches }: { matches: (site: string) => boolean }): ReactNode {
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
