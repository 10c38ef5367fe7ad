'use client';
import { useMutation } from '@apollo/client/react';
import { ArrowRight, ChartSpline } from 'lucide-react';
import type { ReactNode } from 'react';
import { LineChart } from '@/charts/line-chart.tsx';
import { graphql } from '@/generated/gql.ts';
import type { SolveProgressFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge, StatusBadge } from '@/ui/badge.tsx';
import { ActionButton, ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { isUnderWay } from '@/ui/job-progress.tsx';
import { Meter } from '@/ui/meter.tsx';
import { EmptyState, Notice } from '@/ui/states.tsx';
import { QuietStart } from './quiet-start.tsx';
import { useLiveSolve } from './use-live-solve.ts';

const stopMutation = graphql(`
  mutation StopSolve($solveId: ID!) {
    solveStop(input: { solveId: $solveId }) {
      solve {
        id
        stopRequested
      }
      errors {
        ...Problem
      }
    }
  }
`);

const cancelMutation = graphql(`
  mutation CancelSolve($solveId: ID!) {
    solveCancel(input: { solveId: $solveId }) {
      solve {
        id
        status
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function SolveCard({ solve }: { solve: SolveProgressFragment | null | undefined }): ReactNode {
  const { can } = useWorkspace();
  if (solve) return <Progress solve={solve} />;
  return (
    <Card>
      <EmptyState icon={ChartSpline} title="Not solved yet">
        {can.edit
          ? 'Check the fleet and the costs, then press Solve. You can stop at any time and keep the best plan so far.'
          : 'A planner can solve this scenario.'}
      </EmptyState>
    </Card>
  );
}

function Progress({ solve }: { solve: SolveProgressFragment }): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const [stop] = useMutation(stopMutation, { variables: { solveId: solve.id } });
  const [cancel] = useMutation(cancelMutation, { variables: { solveId: solve.id } });
  useLiveSolve(solve);
  const { plan, costCurve } = solve;
  const open = isUnderWay(solve);
  const waiting =
    solve.status === 'QUEUED' ? 'Waiting for a free worker…' : 'Forecasting demand and building a first plan…';

  return (
    <Card
      title="Latest solve"
      description={`Started ${format.ago(solve.createdAt)}`}
      actions={
        <span role="status" className="flex gap-1.5">
          {plan?.outOfDate && <Badge tone="warn">Out of date</Badge>}
          <StatusBadge status={solve.status} />
        </span>
      }
    >
      <div className="flex flex-col gap-4">
        {open && (
          <div className="flex flex-col gap-2">
            {solve.bestCost == null ? (
              <p className="text-muted">{waiting}</p>
            ) : (
              <Figures items={[['Best cost so far', format.money(solve.bestCost)]]} />
            )}
            <Meter label="Time used" value={Math.min(1, solve.progress)} max={1} />
          </div>
        )}
        {plan && (
          <Figures
            items={[
              ['Expected cost', format.money(plan.cost.total)],
              ['Fill rate', format.percent(plan.fillRate)],
              ['Routes', format.number(plan.routeCount)],
            ]}
          />
        )}
        {plan && !plan.outOfDate && <QuietStart planId={plan.id} />}
        {(solve.failure || solve.reasons.length > 0) && (
          <Notice tone="bad" title={solve.reasons.length > 0 ? 'No plan keeps every rule' : 'The solve failed'}>
            {solve.reasons.length > 0
              ? solve.reasons.map(({ message }, index) => <p key={index}>{message}</p>)
              : solve.failure}
          </Notice>
        )}
        {solve.status === 'CANCELLED' && <p className="text-muted">Cancelled, so no plan was kept.</p>}
        {costCurve.length > 0 && (
          <LineChart
            label="The best cost found, over time"
            height={190}
            x={{ label: 'Time (s)', zero: true, format: format.duration, tickFormat: format.number }}
            y={{ label: `Search cost (${format.currencySymbol})`, format: format.money, tickFormat: format.compact }}
            series={[
              {
                label: 'Best so far',
                step: true,
                points: costCurve.map(({ seconds, cost }) => ({ x: seconds, y: cost })),
              },
            ]}
          />
        )}
        {open && can.edit && (
          <div className="flex gap-2">
            <ActionButton
              className="flex-1"
              disabled={solve.stopRequested || solve.bestCost == null}
              action={() => stop()}
            >
              {solve.stopRequested ? 'Stopping…' : 'Stop and keep the best'}
            </ActionButton>
            <ActionButton variant="ghost" action={() => cancel()}>
              Cancel
            </ActionButton>
          </div>
        )}
        {plan && (
          <>
            <p className="text-xs text-muted">
              The curve is the search’s own estimate. The expected cost comes from simulating the finished plan, so the
              two differ.
            </p>
            <ButtonLink
              variant={plan.outOfDate ? 'secondary' : 'primary'}
              href={href('/plan', {
                id: plan.id,
                period: plan.periods.find(({ routes }) => routes.length > 0)?.number,
              })}
            >
              Open the plan <ArrowRight />
            </ButtonLink>
          </>
        )}
      </div>
    </Card>
  );
}

function Figures({ items }: { items: [label: string, value: string][] }): ReactNode {
  return (
    <dl className="flex gap-8">
      {items.map(([label, value]) => (
        <div key={label}>
          <dt className="text-xs text-muted">{label}</dt>
          <dd className="text-lg font-semibold tracking-tight">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
