'use client';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { ScatterChart } from '@/charts/scatter-chart.tsx';
import { demandClasses } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { Card, Stat, Stats } from '@/ui/card.tsx';
import { classLook, classMeanings } from './demand-class.tsx';
import type { DemandRow } from './demand-table.tsx';

const totalOf = (rows: readonly DemandRow[]): number => rows.reduce((sum, { meanDemand }) => sum + meanDemand, 0);

export function ClassStats({ rows }: { rows: readonly DemandRow[] }): ReactNode {
  const format = useFormat();
  const total = totalOf(rows);
  return (
    <Stats>
      {demandClasses.map(({ id, label }) => {
        const members = rows.filter(({ demandClass }) => demandClass === id);
        return (
          <Stat
            key={id}
            label={label}
            value={
              <>
                {format.count(members.length, 'site')}{' '}
                <span className="text-sm font-normal tracking-normal whitespace-nowrap text-muted">
                  {format.percent(total && totalOf(members) / total, 0)} of demand
                </span>
              </>
            }
            hint={classMeanings[id]}
          />
        );
      })}
    </Stats>
  );
}

export function ClassChart({
  rows,
  adiCutoff,
  cv2Cutoff,
}: {
  rows: readonly DemandRow[];
  adiCutoff: number;
  cv2Cutoff: number;
}): ReactNode {
  const format = useFormat();
  const router = useRouter();
  const points = rows.flatMap(({ id, name, adi, cv2, demandClass }) =>
    adi == null ? [] : [{ id, label: name, x: adi, y: cv2 ?? 0, color: classLook(demandClass).color }],
  );
  // The margins leave room for the names of the quadrants.
  const top = 1.1 * Math.max(2 * cv2Cutoff, ...points.map(({ y }) => y));
  const missing = rows.length - points.length;
  return (
    <Card
      title="How sites order"
      description={`Each dot is a site; choose one to open it.${missing ? ` Not shown: ${format.count(missing, 'site')} with no demand.` : ''}`}
    >
      <ScatterChart
        label="Sites by time between orders and unevenness of order size"
        height={440}
        points={points}
        x={{
          label: `Mean ${format.periodUnit}s between orders (ADI)`,
          log: true,
          domain: [0.85, 1.1 * Math.max(2, ...points.map(({ x }) => x))],
        }}
        y={{ label: 'Unevenness of order size (CV²)', domain: [-0.06 * top, top] }}
        legend={demandClasses}
        quadrants={{ x: adiCutoff, y: cv2Cutoff, labels: ['Erratic', 'Lumpy', 'Smooth', 'Intermittent'] }}
        onSelect={(id) => router.push(href('/site', { id }))}
      />
    </Card>
  );
}
