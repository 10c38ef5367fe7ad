'use client';
import { useQuery } from '@apollo/client/react';
import { Clock, Printer, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href, setUrlParams, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork, useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { StatusBadge } from '@/ui/badge.tsx';
import { ButtonLink } from '@/ui/button.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded, NotFound } from '@/ui/states.tsx';
import { Tabs } from '@/ui/tabs.tsx';
import { ClosePeriod } from './close-period.tsx';
import { PeriodView } from './period-view.tsx';

const plansQuery = graphql(`
  query PlansInForce($networkId: ID!) {
    network(id: $networkId) {
      id
      plans(first: 20, status: [APPROVED, SUPERSEDED]) {
        nodes {
          id
          name
          status
          operations {
            id
            isCurrent
            version
          }
        }
      }
    }
  }
`);

const operateQuery = graphql(`
  query Operate($id: ID!) {
    plan(id: $id) {
      id
      status
      scenario {
        id
        network {
          id
        }
        product {
          id
        }
      }
      operations {
        ...OperationState
      }
    }
  }
`);

interface PlanChoice {
  id: string;
  name: string;
  status: string;
}

export function OperatePage(): ReactNode {
  const query = useQuery(plansQuery, { variables: { networkId: useNetwork().id } });
  const plans = query.data?.network?.plans.nodes ?? [];
  const open = plans.filter(({ operations }) => operations.some(({ isCurrent }) => isCurrent));
  const begun = open.findLast(({ operations }) =>
    operations.some(({ isCurrent, version }) => isCurrent && version > 0),
  );
  const next = open.findLast(({ status }) => status === 'APPROVED');
  const planId = useUrlParam('plan')[0] ?? (begun ?? next ?? plans[0])?.id;
  if (planId) return <PlanOperations planId={planId} plans={plans} />;
  return (
    <Page title="Operate" layout="fill">
      <Loaded query={query}>
        {() => (
          <EmptyState
            icon={Truck}
            title="No plan is in force"
            action={<ButtonLink href="/plans">Go to Plans</ButtonLink>}
          >
            Once a plan is approved, you record here what really happened, and cover shortages with transfers.
          </EmptyState>
        )}
      </Loaded>
    </Page>
  );
}

function PlanOperations({ planId, plans }: { planId: string; plans: readonly PlanChoice[] }): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const [asked, setPeriod] = useUrlParam('period');
  const query = useQuery(operateQuery, { variables: { id: planId } });
  const plan = query.data?.plan;
  useFollowNetwork(plan?.scenario.network.id, plan?.scenario.product?.id);
  const operations = plan?.operations ?? [];
  const operation =
    operations[Number(asked) - 1] ??
    operations.find(({ isCurrent }) => isCurrent) ??
    operations.findLast(({ closedAt }) => closedAt) ??
    operations[0];
  const period = operation?.ledger && {
    planId,
    operation,
    ledger: operation.ledger,
    editable: can.edit && operation.isCurrent,
  };

  return (
    <Page
      title="Operate"
      meta={
        plan && (
          <>
            <SelectField
              label="Plan"
              hideLabel
              className="max-w-56"
              value={planId}
              options={plans.map(({ id, name }) => ({ value: id, label: name }))}
              onChange={(id) => setUrlParams({ plan: id, period: null })}
            />
            <StatusBadge status={plan.status} />
          </>
        )
      }
      actions={
        <>
          <ButtonLink href={href('/plan', { id: planId, period: operation?.period })}>See the routes</ButtonLink>
          <ButtonLink
            icon={Printer}
            aria-label="Driver sheets"
            href={href('/driver-sheets', { plan: planId, period: operation?.period })}
          >
            <span className="max-sm:hidden">Driver sheets</span>
          </ButtonLink>
          {period?.editable && <ClosePeriod {...period} />}
        </>
      }
    >
      <Loaded query={query}>
        {() =>
          operation ? (
            <Tabs
              label="Period"
              value={String(operation.period)}
              onChange={setPeriod}
              options={operations.map(({ period: number, startsOn, closedAt }) => ({
                value: String(number),
                label: format.periodLabel(startsOn) + (closedAt ? ' · closed' : ''),
              }))}
            >
              <div className="flex flex-col gap-5">
                {period ? (
                  <PeriodView {...period} />
                ) : (
                  <EmptyState icon={Clock} title="Nothing to record here">
                    {plan?.status === 'APPROVED'
                      ? `The ${format.periodUnit}s are recorded in order, and it is not this one’s turn.`
                      : 'This plan was replaced. Choose the plan in force above.'}
                  </EmptyState>
                )}
              </div>
            </Tabs>
          ) : (
            <NotFound thing="approved plan" />
          )
        }
      </Loaded>
    </Page>
  );
}
