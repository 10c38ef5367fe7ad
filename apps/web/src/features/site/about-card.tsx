'use client';
import type { ReactNode } from 'react';
import { ClassLabel, classMeanings } from '@/features/demand/demand-class.tsx';
import type { DemandFiguresFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { Card, Facts } from '@/ui/card.tsx';
import { leadingNotes } from './forecast-notice.tsx';

const shownElsewhere = [...leadingNotes, 'override', 'known-orders'];

export function AboutCard({ forecast }: { forecast: DemandFiguresFragment }): ReactNode {
  const format = useFormat();
  const { demandClass, adi, cv2 } = forecast;
  if (!demandClass) return null;
  const notes = forecast.notes.filter(({ code }) => !shownElsewhere.includes(code));
  return (
    <Card title="How it orders" description={classMeanings[demandClass]}>
      <Facts
        items={[
          ['Class', <ClassLabel key="class" id={demandClass} />],
          ['Between orders (ADI)', format.periods(adi)],
          ['Unevenness of size (CV²)', format.number(cv2)],
        ]}
      />
      {notes.length > 0 && (
        <ul className="mt-3 flex flex-col gap-1.5 border-t pt-3 text-xs text-muted">
          {notes.map(({ code, message }) => (
            <li key={code}>{message}</li>
          ))}
        </ul>
      )}
    </Card>
  );
}
