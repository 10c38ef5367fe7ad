'use client';
import type { ReactNode } from 'react';
import { useFormatOf } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { Badge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { Link } from '@/ui/link.tsx';
import { draftOf, findStop } from '../plans/edit/draft.ts';
import { atRisk, shortfallChance, type Content, type SiteOutlook } from '../plans/view/content.ts';
import { inTeamUnits } from '../plans/view/reason.ts';

const mostShown = 5;
const worthShowing = 0.05;

export function RisksCard({ planId, content }: { planId: string; content: Content }): ReactNode {
  const format = useFormatOf(content);
  const draft = draftOf(content);
  const risks = content.outlook.sites
    .map((outlook, index) => ({ ...content.sites[index]!, outlook, chance: shortfallChance(outlook, 1) }))
    .filter(({ chance }) => chance >= worthShowing)
    .sort((a, b) => b.chance - a.chance);

  function explain(site: string, { leftOutReason, lostSaleChance }: SiteOutlook): string {
    if (leftOutReason) return inTeamUnits(leftOutReason, format);
    const stop = findStop(draft, 1, site)?.stop;
    const gets = stop
      ? `It gets ${format.quantity(stop.quantity)}, and demand may be higher still.`
      : 'It gets no delivery.';
    return `${gets} After transfers, its chance of a lost sale over the whole plan is ${format.percent(lostSaleChance, 0)}.`;
  }

  return (
    <Card
      title="Risks"
      description={`The sites most likely to run out in the first ${format.periodUnit}, before transfers.`}
      flush
    >
      {risks.length === 0 && (
        <p className="p-4 text-muted">Every site’s chance is under {format.percent(worthShowing, 0)}.</p>
      )}
      <ul className="divide-y">
        {risks.slice(0, mostShown).map(({ externalId: site, name, chance, outlook }) => (
          <li key={site}>
            <Link
              href={href('/plan', { id: planId, site })}
              className="flex items-center gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-subtle"
            >
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">{name}</span>{' '}
                <span className="block text-xs text-muted">{explain(site, outlook)}</span>
              </span>
              <Badge tone={chance >= atRisk ? 'bad' : 'warn'}>{format.percent(chance, 0)}</Badge>
            </Link>
          </li>
        ))}
      </ul>
      {risks.length > mostShown && (
        <p className="border-t px-4 py-2.5 text-xs text-muted">
          {format.count(risks.length - mostShown, 'more site has', 'more sites have')} a chance of{' '}
          {format.percent(worthShowing, 0)} or more.{' '}
          <Link className="link" href={href('/plan', { id: planId, view: 'stock' })}>
            See every site’s stock
          </Link>
        </p>
      )}
    </Card>
  );
}
