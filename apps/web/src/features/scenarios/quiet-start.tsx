'use client';
import { skipToken, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormatOf } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { Link } from '@/ui/link.tsx';
import { Notice } from '@/ui/states.tsx';

const routesQuery = graphql(`
  query FirstRoutes($planId: ID!) {
    plan(id: $planId) {
      id
      periods {
        number
        startsOn
        routes {
          load
        }
      }
    }
  }
`);

const stockQuery = graphql(`
  query OpeningStock($planId: ID!) {
    plan(id: $planId) {
      id
      unit
      period
      fillRate
      network {
        id
      }
      scenario {
        id
      }
      sites {
        stock
        capacity
      }
      outlook {
        transferCount
        sites {
          periods {
            demand
          }
        }
      }
    }
  }
`);

// Both read a small part of lists that the plan's page reads whole, which they would replace in the cache.
const apart = { fetchPolicy: 'no-cache', nextFetchPolicy: 'no-cache' } as const;
const sum = (figures: (number | null | undefined)[]): number => figures.reduce<number>((a, b) => a + (b ?? 0), 0);

/** Why a plan begins with no deliveries, and what would change that. Nothing if its first period has a route. */
export function QuietStart({ planId }: { planId: string }): ReactNode {
  const periods = useQuery(routesQuery, { variables: { planId }, ...apart }).data?.plan?.periods;
  const isQuiet = periods?.[0]?.routes.length === 0;
  const options = { variables: { planId }, ...apart };
  const plan = useQuery(stockQuery, isQuiet ? options : skipToken).data?.plan;
  const format = useFormatOf(plan ?? { unit: '', period: 'WEEK' });
  if (!periods || !isQuiet || !plan) return null;

  const firstBusy = periods.find(({ routes }) => routes.length > 0);
  const stock = sum(plan.sites.map((site) => site.stock));
  const capacity = sum(plan.sites.map((site) => site.capacity));
  const demand =
    sum(plan.outlook.sites.flatMap((site) => site.periods.map((period) => period.demand))) / periods.length;
  const transfers = Math.round(plan.outlook.transferCount);
  return (
    <Notice
      tone="accent"
      title={firstBusy ? `No deliveries until ${format.date(firstBusy.startsOn)}` : 'No deliveries in this plan'}
    >
      <p>
        The sites start {format.percent(capacity && stock / capacity, 0)} full, with{' '}
        {format.quantity(Math.round(stock))}
        {demand > 0 && `: ${format.periods(stock / demand)} of their demand`}.{' '}
        {transfers > 0 ? `With about ${format.count(transfers, 'transfer')}, the` : 'The'} plan serves{' '}
        {format.percent(plan.fillRate)} of demand.
      </p>
      <p className="mt-1">
        If that stock is out of date,{' '}
        <Link className="link" href={href('/import', { network: plan.network.id })}>
          import today’s counts
        </Link>
        . To deliver sooner, {transfers > 0 && 'turn off transfers and '}raise the fill rate or the cost of a lost sale
        in{' '}
        <Link className="link" href={href('/scenario', { id: plan.scenario.id })}>
          the scenario
        </Link>
        .
      </p>
    </Notice>
  );
}
