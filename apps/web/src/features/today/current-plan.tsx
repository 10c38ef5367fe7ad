'use client';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { QuietStart } from '@/features/scenarios/quiet-start.tsx';
import { graphql } from '@/generated/gql.ts';
import type { CurrentPlanFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge, StatusBadge } from '@/ui/badge.tsx';
import { ButtonLink } from '@/ui/button.tsx';
import { Stat, Stats } from '@/ui/card.tsx';

graphql(`
  fragment CurrentPlan on Plan {
    id
    name
    status
    outOfDate
    startsOn
    endsOn
    fillRate
    routeCount
    stopCount
    distance
    cost {
      total
    }
  }
`);

export function CurrentPlan({ plan }: { plan: CurrentPlanFragment }): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const approved = plan.status === 'APPROVED';
  return (
    <section className="flex flex-col gap-3">
      <div className="flex flex-wrap items-end justify-between gap-3">
        <div className="min-w-0">
          <p className="text-xs text-muted">
            {approved ? 'Plan in force' : 'Newest plan'} · {format.date(plan.startsOn)} to {format.date(plan.endsOn)}
          </p>
          <div className="mt-0.5 flex items-center gap-2">
            <h2 className="truncate text-lg font-semibold tracking-tight">{plan.name}</h2>
            <StatusBadge status={plan.status} />
            {plan.outOfDate && <Badge tone="warn">Out of date</Badge>}
          </div>
        </div>
        <div className="flex gap-2">
          {approved && can.edit && <ButtonLink href="/operate">Record what happened</ButtonLink>}
          {plan.status === 'DRAFT' && can.edit && !plan.outOfDate && (
            <ButtonLink href={href('/review', { id: plan.id })}>Get it approved</ButtonLink>
          )}
          <ButtonLink variant="primary" href={href('/plan', { id: plan.id })}>
            Open the plan <ArrowRight />
          </ButtonLink>
        </div>
      </div>
      <Stats>
        <Stat label="Expected cost" value={format.money(plan.cost.total)} />
        <Stat label="Expected fill rate" value={format.percent(plan.fillRate)} />
        <Stat label="Deliveries" value={format.number(plan.stopCount)} />
        <Stat label={`Driving, on ${format.count(plan.routeCount, 'route')}`} value={format.distance(plan.distance)} />
      </Stats>
      {!approved && <QuietStart planId={plan.id} />}
    </section>
  );
}
