'use client';
import type { ReactNode } from 'react';
import { type Calendar, describeCalendar } from '@/features/network/calendar.ts';
import { graphql } from '@/generated/gql.ts';
import type { SiteDeliveriesFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { Badge, StatusBadge } from '@/ui/badge.tsx';
import { ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Link } from '@/ui/link.tsx';
import { EmptyState } from '@/ui/states.tsx';

graphql(`
  fragment SiteDeliveries on StockPoint {
    id
    nextDeliveries {
      plan {
        id
        name
        status
        outOfDate
        endsOn
      }
      deliveries {
        period
        startsOn
        quantity
        fillTo
        reason
      }
    }
  }
`);

export function DeliveriesCard({
  stockPoint: { nextDeliveries },
  calendar,
}: {
  stockPoint: SiteDeliveriesFragment;
  calendar: Calendar;
}): ReactNode {
  const format = useFormat();
  const openTimes = calendar.openPeriods && (
    <p className="border-t px-4 py-2.5 text-xs text-muted">{describeCalendar(calendar, format)}</p>
  );
  if (!nextDeliveries) {
    return (
      <Card flush title="Next deliveries">
        <EmptyState title="No plan yet" action={<ButtonLink href="/scenarios">Go to scenarios</ButtonLink>}>
          Solve a scenario to plan them.
        </EmptyState>
        {openTimes}
      </Card>
    );
  }

  const { plan, deliveries } = nextDeliveries;
  return (
    <Card
      flush
      title="Next deliveries"
      description={
        <span className="mt-1 flex flex-wrap items-center gap-1.5">
          <Link href={href('/plan', { id: plan.id })} className="link truncate">
            {plan.name}
          </Link>
          <StatusBadge status={plan.status} />
          {plan.outOfDate && <Badge tone="warn">Out of date</Badge>}
        </span>
      }
    >
      <ul className="divide-y">
        {deliveries.map(({ period, startsOn, quantity, fillTo, reason }) => (
          <li key={period}>
            <Link
              href={href('/plan', { id: plan.id, period })}
              className="block px-4 py-2.5 -outline-offset-2 hover:bg-subtle"
            >
              <span className="flex justify-between gap-3 font-medium">
                <span>{format.periodLabel(startsOn)}</span>
                <span>{fillTo == null ? format.quantity(quantity) : `Fill to ${format.quantity(fillTo)}`}</span>
              </span>
              <span className="mt-0.5 block text-xs text-muted">{reason}</span>
            </Link>
          </li>
        ))}
        {deliveries.length === 0 && (
          <li className="px-4 py-3 text-muted">None is planned up to {format.date(plan.endsOn)}.</li>
        )}
      </ul>
      {openTimes}
    </Card>
  );
}
