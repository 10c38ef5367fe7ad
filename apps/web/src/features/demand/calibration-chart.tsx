'use client';
import type { ReactNode } from 'react';
import { LineChart } from '@/charts/line-chart.tsx';
import type { MethodRecordFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';

/** A forecast can be trusted when stock that should be enough 9 times in 10 turns out to be. */
export function CalibrationChart({ calibration }: Pick<MethodRecordFragment, 'calibration'>): ReactNode {
  const format = useFormat();
  const example = calibration.find(({ probability }) => probability === 0.9);
  return (
    <div className="flex flex-col gap-3 border-t pt-4">
      {example && (
        <p>
          Levels given as {format.percent(example.probability)} sure were enough{' '}
          <strong className="font-semibold">{format.percent(example.observed)}</strong> of the time.
        </p>
      )}
      <LineChart
        label="How often each forecast level was enough, against how often it should be"
        height={220}
        x={{ label: 'How sure the forecast was', format: format.percent, domain: [0.48, 1] }}
        y={{ label: 'How often it was enough', format: format.percent }}
        series={[
          {
            label: 'Perfect',
            color: 'var(--faint)',
            dashed: true,
            points: calibration.map(({ probability }) => ({ x: probability, y: probability })),
          },
          {
            label: 'Real',
            color: 'var(--accent)',
            dots: true,
            points: calibration.map(({ probability, observed }) => ({ x: probability, y: observed })),
          },
        ]}
      />
    </div>
  );
}
