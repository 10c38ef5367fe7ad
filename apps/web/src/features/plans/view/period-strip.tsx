import { clsx } from 'clsx';
import { CircleAlert } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { seriesColor } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { loadOf, routesIn } from '../edit/draft.ts';
import { useDropZone } from '../edit/drag.ts';
import { QuoteChip } from '../edit/quote-chip.tsx';
import { useScene } from './scene.ts';
import { select } from './selection.ts';

const mostBars = 12;

export function PeriodStrip(): ReactNode {
  const { content, period, site } = useScene();
  return (
    <RadioGroup.Root
      aria-label="Period"
      orientation="horizontal"
      value={String(period)}
      onValueChange={(next) => select({ period: Number(next), site })}
      className="flex shrink-0 overflow-x-auto border-b bg-subtle"
    >
      {content.periods.map(({ number, startsOn }) => (
        <PeriodTab key={number} number={number} startsOn={startsOn} />
      ))}
    </RadioGroup.Root>
  );
}

function PeriodTab({ number, startsOn }: { number: number; startsOn: string }): ReactNode {
  const format = useFormat();
  const { content, draft, period } = useScene();
  const { target, quote, handlers } = useDropZone(() => ({ period: number }), number !== period);
  const routes = routesIn(draft, number);
  const stops = routes.reduce((count, route) => count + route.stops.length, 0);
  return (
    <RadioGroup.Item
      value={String(number)}
      {...handlers}
      className={clsx(
        'relative flex min-w-max flex-1 items-end justify-between gap-3 border-r px-4 py-2 text-left whitespace-nowrap -outline-offset-2 last:border-r-0 aria-checked:bg-surface aria-checked:shadow-[inset_0_-2px_var(--accent)] md:first:pl-5',
        target ? 'bg-accent-soft' : 'hover:bg-hover',
      )}
    >
      <span>
        <span className="flex items-center gap-1.5">
          <span className="font-medium capitalize">
            {format.periodUnit} {number}
          </span>{' '}
          <span className="text-muted">{format.periodLabel(startsOn)}</span>
          {number === 1 && content.periods.length > 1 && (
            <span
              title="Later periods are planned again as demand comes in"
              className="rounded bg-accent-soft px-1 text-xs text-accent"
            >
              Firm
            </span>
          )}
          {content.brokenRules.some((rule) => rule.period === number) && (
            <CircleAlert role="img" aria-hidden={false} aria-label="Breaks a rule" className="size-3.5 text-bad" />
          )}
        </span>{' '}
        <span className="block text-xs text-muted">
          {stops === 0
            ? 'No deliveries'
            : `${format.count(stops, 'stop')} · ${format.quantity(Math.round(routes.reduce((sum, route) => sum + loadOf(route), 0) * 10) / 10)}`}
        </span>
      </span>
      <span aria-hidden className="mb-0.5 flex h-7 gap-0.5">
        {routes.slice(0, mostBars).map((route, index) => (
          <span key={index} className="flex w-1.5 items-end overflow-hidden rounded-xs bg-line">
            <span
              className="w-full"
              style={{
                background: seriesColor(index),
                height: `${(100 * loadOf(route)) / (content.settings.vehicles[route.vehicleType]?.capacity ?? 1)}%`,
              }}
            />
          </span>
        ))}
      </span>
      <QuoteChip quote={quote} className="top-1.5 right-1.5" />
    </RadioGroup.Item>
  );
}
