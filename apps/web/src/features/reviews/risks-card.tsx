'use client';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { Badge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { ItemRow } from '@/ui/item-list.tsx';
import { LinkList } from '@/ui/link-list.tsx';
import { atRisk, shortfallChance, type Content } from '../plans/view/content.ts';
import { inTeamUnits } from '../plans/view/reason.ts';

const SHOWN = 5;
const WORTH_SHOWING = 0.05;

export function RisksCard({ content }: { content: Content }): ReactNode {
  const format = useFormat();
  const risks = content.outlook.sites
    .map((outlook, index) => ({ ...outlook, ...content.sites[index]!, chance: shortfallChance(outlook, 1) }))
    .filter(({ chance }) => chance >= WORTH_SHOWING)
    .sort((a, b) => b.chance - a.chance);
  return (
    <Card
      title="Risks"
      description={`The sites most likely to run out in the first ${format.periodUnit}, before transfers.`}
      flush
    >
      {risks.length === 0 && (
        <p className="p-4 text-muted">Every site’s chance is under {format.percent(WORTH_SHOWING, 0)}.</p>
      )}
      <LinkList>
        {risks.slice(0, SHOWN).map(({ externalId, name, chance, leftOutReason, lostSaleChance }) => (
          <ItemRow
            key={externalId}
            title={name}
            note={
              leftOutReason
                ? inTeamUnits(leftOutReason, format)
                : `${format.percent(lostSaleChance, 0)} chance of a lost sale over the whole plan, after transfers.`
            }
          >
            <Badge tone={chance >= atRisk ? 'bad' : 'warn'}>{format.percent(chance, 0)}</Badge>
          </ItemRow>
        ))}
      </LinkList>
    </Card>
  );
}
