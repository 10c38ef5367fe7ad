'use client';
import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { FirstStepsFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ButtonLink } from '@/ui/button.tsx';

graphql(`
  fragment FirstSteps on Network {
    id
    warehouses {
      id
    }
    sites(first: 1, kind: CUSTOMER) {
      totalCount
    }
    demand(first: 1) {
      nodes {
        date
      }
    }
    scenarios(first: 1) {
      nodes {
        id
      }
    }
  }
`);

export function FirstSteps({ network }: { network: FirstStepsFragment }): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const siteCount = network.sites.totalCount;
  const hasWarehouse = network.warehouses.length > 0;
  const hasHistory = network.demand.nodes.length > 0;
  const [scenario] = network.scenarios.nodes;
  const steps = [
    {
      title: 'Add your sites',
      done: siteCount > 0 && hasWarehouse,
      ...(siteCount === 0
        ? {
            text: 'A CSV or Excel file with the warehouse and each site’s place, capacity and stock.',
            action: 'Import sites',
            href: '/import',
          }
        : {
            text: `${format.count(siteCount, 'site')}${hasWarehouse ? ' and the warehouse are in.' : ', but no warehouse yet.'}`,
            action: 'Add the warehouse',
            href: href('/network', { dialog: 'add' }),
          }),
    },
    {
      title: 'Add their demand history',
      done: hasHistory,
      text: hasHistory
        ? 'The history is in.'
        : 'Order lines with a site, a date and a quantity. A year or more forecasts best.',
      action: 'Import demand',
      href: '/import',
    },
    {
      title: 'Solve a scenario',
      done: false,
      text: 'It starts with a fleet and costs sized to your data.',
      ...(scenario
        ? { action: 'Open the scenario', href: href('/scenario', { id: scenario.id }) }
        : { action: 'Create a scenario', href: href('/scenarios', { new: 1 }) }),
    },
  ];
  const next = steps.find(({ done }) => !done);

  return (
    <section className="mx-auto w-full max-w-2xl md:mt-[8vh]">
      <h2 className="text-lg font-semibold tracking-tight">Three steps to your first plan</h2>
      <p className="mt-1 text-muted">
        {can.edit
          ? 'Two files you probably have already, and about five minutes.'
          : 'A planner in your team can take these steps.'}
      </p>
      <ol className="mt-5 divide-y rounded-lg border">
        {steps.map((step, index) => (
          <li
            key={step.title}
            aria-current={step === next ? 'step' : undefined}
            className="flex flex-wrap items-center gap-x-4 gap-y-3 p-4"
          >
            <span
              className={clsx(
                'grid size-7 shrink-0 place-items-center rounded-full font-semibold',
                step.done
                  ? 'bg-good-soft text-good'
                  : step === next
                    ? 'bg-accent text-on-accent'
                    : 'bg-hover text-muted',
              )}
            >
              {step.done ? <Check role="img" aria-label="Done" /> : index + 1}
            </span>
            <div className="min-w-0 flex-1 basis-56">
              <h3 className="font-semibold">{step.title}</h3>
              <p className="text-muted">{step.text}</p>
            </div>
            {can.edit && step === next && (
              <ButtonLink variant="primary" className="max-sm:ml-11" href={step.href}>
                {step.action}
              </ButtonLink>
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}
