'use client';
import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { asOptions, CheckboxField, NumberField, SelectField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';
import type { ScenarioChoices } from '../scenarios/scenario-choices.tsx';
import { policies } from '../scenarios/setting-names.ts';

const startMutation = graphql(`
  mutation StartBacktest($input: BacktestStartInput!) {
    backtestStart(input: $input) {
      backtest {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function NewBacktestForm({
  scenarios,
  onClose,
}: {
  scenarios: ScenarioChoices;
  onClose: () => void;
}): ReactNode {
  const { periodUnit } = useFormat();
  const router = useRouter();
  const [start] = useMutation(startMutation);
  // A scenario that a colleague makes meanwhile must not take the chosen one's place.
  const [newest] = useState(scenarios[0]);
  const form = useForm({
    draftKey: `new-backtest:${useNetwork().id}`,
    initial: {
      scenarioId: newest.id,
      periods: null as number | null,
      timeLimitSeconds: 0.25 as number | null,
      chosen: { RISK: true, FORECAST: true, REORDER_POINT: true },
    },
    submit: ({ chosen, ...rest }) =>
      start({
        variables: {
          input: { ...rest, policies: policies.map(({ value }) => value).filter((value) => chosen[value]) },
        },
      }),
    onDone({ data }) {
      onClose();
      router.push(href('/backtest', { id: data?.backtestStart.backtest?.id }));
    },
  });

  return (
    <Form form={form} submit="Start backtest" onCancel={onClose}>
      <SelectField label="Fleet and costs from" options={asOptions(scenarios)} {...form.field('scenarioId')} />
      <div className="grid gap-4 sm:grid-cols-2">
        <NumberField
          label="Replay the last"
          unit={`${periodUnit}s`}
          hint="Left empty: half the history, up to 52."
          {...form.field('periods')}
        />
        <NumberField
          label={`Time to plan each ${periodUnit}`}
          unit="s"
          required
          hint="Every approach gets the same."
          {...form.field('timeLimitSeconds')}
        />
      </div>
      <fieldset className="flex flex-col gap-3">
        <legend className="mb-2 font-medium">Approaches</legend>
        {policies.map(({ value, label, hint }) => (
          <CheckboxField key={value} label={label} hint={hint} {...form.field(`chosen.${value}`)} />
        ))}
      </fieldset>
    </Form>
  );
}
