'use client';
import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { SweptSetting } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { NumberField, SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';
import type { ScenarioChoices } from '../scenarios/scenario-choices.tsx';
import { readValues, shownSetting, sweeps } from './swept-settings.ts';

const startMutation = graphql(`
  mutation StartStudy($input: StudyStartInput!) {
    studyStart(input: $input) {
      study {
        id
      }
      errors {
        field
        message
        code
      }
    }
  }
`);

interface AxisValues {
  setting: SweptSetting | '';
  values: string;
}

const SETTINGS = Object.entries(sweeps).map(([value, { label }]) => ({ value: value as SweptSetting, label }));

export function NewStudyForm({ scenarios, onCancel }: { scenarios: ScenarioChoices; onCancel: () => void }): ReactNode {
  const format = useFormat();
  const router = useRouter();
  const [start] = useMutation(startMutation);

  function suggested(setting: AxisValues['setting'], scenarioId: string): AxisValues {
    if (!setting) return { setting, values: '' };
    const scenario = scenarios.find(({ id }) => id === scenarioId) ?? scenarios[0];
    const { scale } = shownSetting(setting, format);
    const values = sweeps[setting].suggest(scenario).map((value) => Number((value * scale).toPrecision(3)));
    return { setting, values: values.join(', ') };
  }

  const form = useForm({
    draftKey: `new-study:${scenarios[0].id}`,
    initial: {
      scenarioId: scenarios[0].id,
      axes: [suggested('VEHICLE_CAPACITY', scenarios[0].id), suggested('', '')],
      timeLimitSeconds: 3 as number | null,
    },
    async submit({ axes: typed, ...rest }) {
      const unread = typed.findIndex(({ values }) => !readValues(values));
      if (unread >= 0)
        return { errors: [{ field: `axes.${unread}.values`, message: 'Give numbers, with a space between them.' }] };
      const axes = typed.flatMap(({ setting, values }) =>
        setting
          ? { setting, values: (readValues(values) ?? []).map((value) => value / shownSetting(setting, format).scale) }
          : [],
      );
      return start({ variables: { input: { ...rest, axes } } });
    },
    onDone: (result) => 'data' in result && router.push(href('/study', { id: result.data?.studyStart.study?.id })),
  });
  const { scenarioId, axes, timeLimitSeconds } = form.values;
  const solves = axes.reduce((count, { values }) => count * (readValues(values)?.length || 1), 1);

  return (
    <Form form={form} submit="Start study" onCancel={onCancel}>
      <SelectField
        label="Scenario"
        options={scenarios.map(({ id, name }) => ({ value: id, label: name }))}
        {...form.field('scenarioId')}
        onChange={(id) => form.set({ scenarioId: id, axes: axes.map(({ setting }) => suggested(setting, id)) })}
      />
      {axes.map(({ setting }, index) => (
        <div key={index} className="grid gap-4 sm:grid-cols-2">
          <SelectField
            label={index === 0 ? 'Vary' : 'And also vary'}
            options={index === 0 ? SETTINGS : [{ value: '' as const, label: 'Nothing else' }, ...SETTINGS]}
            {...form.field(`axes.${index}.setting`)}
            onChange={(next) => form.set({ axes: axes.with(index, suggested(next, scenarioId)) })}
          />
          {setting && (
            <TextField label={shownSetting(setting, format).title} required {...form.field(`axes.${index}.values`)} />
          )}
        </div>
      ))}
      <NumberField
        label="Time for each solve"
        unit="s"
        required
        hint={`${format.count(solves, 'solve')}: about ${format.duration(solves * (timeLimitSeconds ?? 0))} with one worker.`}
        {...form.field('timeLimitSeconds')}
      />
    </Form>
  );
}
