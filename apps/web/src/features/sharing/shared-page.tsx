'use client';
import { useQuery } from '@apollo/client/react';
import { Link2Off } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { askOnce } from '@/api/query-options.ts';
import { graphql } from '@/generated/gql.ts';
import type { SharedPlanQuery } from '@/generated/graphql.ts';
import { createFormat, FormatContext } from '@/lib/format.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { Logo } from '@/shell/logo.tsx';
import { StatusBadge } from '@/ui/badge.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';
import { PlanView } from '../plans/view/plan-view.tsx';

const sharedQuery = graphql(`
  query SharedPlan($token: String!) {
    sharedPlan(token: $token) {
      name
      status
      version
      expiresAt
      locale
      currency
      distanceUnit
      ...PlanView
    }
  }
`);

export function SharedPage(): ReactNode {
  const token = useUrlParam('token')[0] ?? '';
  const query = useQuery(sharedQuery, { variables: { token }, ...askOnce });
  return (
    <main className="flex min-h-dvh flex-col bg-surface md:h-dvh">
      <Loaded query={query} rows={8}>
        {({ sharedPlan }) =>
          sharedPlan ? (
            <Shared plan={sharedPlan} />
          ) : (
            <Page title="Shared plan" layout="fill">
              <EmptyState icon={Link2Off} title="This link no longer works">
                It has expired or was revoked. Ask its sender for a new one.
              </EmptyState>
            </Page>
          )
        }
      </Loaded>
    </main>
  );
}

function Shared({ plan }: { plan: NonNullable<SharedPlanQuery['sharedPlan']> }): ReactNode {
  const { locale, currency, unit: quantityUnit, period, distanceUnit } = plan;
  const format = useMemo(
    () => createFormat({ locale, currency, quantityUnit, period, miles: distanceUnit === 'MILES' }),
    [locale, currency, quantityUnit, period, distanceUnit],
  );
  return (
    <FormatContext value={format}>
      <Page
        title={plan.name}
        layout="fill"
        meta={
          <>
            <StatusBadge status={plan.status} /> Version {plan.version}
          </>
        }
        actions={
          <span className="flex items-center gap-2 text-muted">
            Read-only, until {format.dateTime(plan.expiresAt)} <Logo size={20} />
          </span>
        }
      >
        <PlanView content={plan} />
      </Page>
    </FormatContext>
  );
}
