import type { ReactNode } from 'react';
import { useFormatOf } from '@/lib/format.ts';
import { Stat, Stats } from '@/ui/card.tsx';
import type { Content } from '../plans/view/content.ts';

/** What is asked for, where there is no plan in force to set it against. */
export function Headlines({ content }: { content: Content }): ReactNode {
  const format = useFormatOf(content);
  const { cost, fillRate, periods, stopCount, routeCount } = content;
  return (
    <Stats>
      <Stat
        label="Expected cost"
        value={format.money(cost.total)}
        hint={`${format.periods(periods.length)} from ${format.periodLabel(periods[0]?.startsOn)}`}
      />
      <Stat label="Fill rate" value={format.percent(fillRate)} hint="of demand served" />
      <Stat label="Deliveries" value={format.number(stopCount)} hint={`on ${format.count(routeCount, 'route')}`} />
    </Stats>
  );
}
