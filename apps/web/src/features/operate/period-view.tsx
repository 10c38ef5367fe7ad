'use client';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { Stat, Stats } from '@/ui/card.tsx';
import { Notice } from '@/ui/states.tsx';
import { LedgerTable } from './ledger-table.tsx';
import { totalOf, type PeriodProps } from './operation.ts';
import { TransfersCard } from './transfers-card.tsx';

export function PeriodView(props: PeriodProps): ReactNode {
  const format = useFormat();
  const { operation, ledger } = props;
  const quantity = (figure: Parameters<typeof totalOf>[1]): string => format.quantity(totalOf(ledger, figure));
  const about = (figure: Parameters<typeof totalOf>[1]): string => format.number(totalOf(ledger, figure));
  const isShort = totalOf(ledger, 'lost') > 0;
  return (
    <>
      {operation.nextScenario && (
        <Notice
          tone="good"
          title={`Closed ${format.ago(operation.closedAt)}`}
          action={
            <ButtonLink variant="primary" icon={ArrowRight} href={href('/scenario', { id: operation.nextScenario.id })}>
              Plan the next {format.periodUnit}
            </ButtonLink>
          }
        >
          Stock and history have moved on. The next scenario starts from the rest of this plan.
        </Notice>
      )}
      <Stats>
        <Stat label="Delivered" value={quantity('delivered')} hint={`${quantity('plannedDelivery')} planned`} />
        <Stat label="Demand" value={quantity('demand')} hint={`${about('expectedDemand')} forecast`} />
        <Stat
          label="Fill rate"
          tone={isShort ? 'bad' : undefined}
          value={format.percent(ledger.fillRate)}
          hint={`${quantity('lost')} short`}
        />
        <Stat label="Closing stock" value={quantity('closing')} hint={`${about('expectedStock')} projected`} />
        <Stat label="Cost" value={format.money(ledger.cost.total)} hint="with the routes as planned" />
      </Stats>
      {(props.editable || operation.transfers.length > 0) && <TransfersCard {...props} />}
      <LedgerTable {...props} />
    </>
  );
}
