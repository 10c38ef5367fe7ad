'use client';
import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { SweptSetting } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { asOptions, NumberField, SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';
import type { ScenarioChoices } from '../scenarios/scenario-choices.tsx';
import { shownSetting, sweeps } from './swept-settings.ts';
import { readValues, writeValues } from './value-list.ts';

const startMutation = graphql(`
  mutation StartStudy($input: StudyStartInput!) {
    studyStart(input: $input) {
      study {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

interface AxisValues {
  setting: SweptSetting | '';
  values: string;
}

const SETTINGS = Object.entries(sweeps).map(([value, { label }]) => ({ value: value as SweptSetting, label }));

export function NewStudyForm({ scenarios, onClose }: { scenarios: ScenarioChoices; onClose: () => void }): ReactNode {
  const format = useFormat();
  const router = useRouter();
  const [start] = useMutation(startMutation);

  function suggested(setting: AxisValues['setting'], scenarioId: string): AxisValues {
    if (!setting) return { setting, values: '' };
    const scenario = scenarios.find(({ id }) => id === scenarioId) ?? scenarios[0];
    const { scale } = shownSetting(setting, format);
    const values = sweeps[setting].suggest(scenario).map((value) => Number((value * scale).toPrecision(3)));
    return { setting, values: writeValues(values, format.locale) };
  }

  const read = (text: string): number[] | null => readValues(text, format.locale);
  // A scenario that a colleague makes meanwhile must not take the chosen one's place.
  const [newest] = useState(scenarios[0]);
  const form = useForm({
    draftKey: `new-study:${useNetwork().id}`,
    initial: {
      name: '',
      scenarioId: newest.id,
      axes: [suggested('VEHICLE_CAPACITY', newest.id), suggested('', '')],
      timeLimitSeconds: 3 as number | null,
    },
    async submit({ name, axes: typed, ...rest }) {
      const unread = typed.findIndex(({ values }) => !read(values));
      const message = 'Give numbers with a space between them, and no thousands marks.';
      if (unread >= 0) return { errors: [{ field: `axes.${unread}.values`, message }] };
      const axes = typed.flatMap(({ setting, values }) =>
        setting
          ? { setting, values: (read(values) ?? []).map((value) => value / shownSetting(setting, format).scale) }
          : [],
      );
      return start({ variables: { input: { ...rest, name: name.trim() || null, axes } } });
    },
    onDone(result) {
      onClose();
      if ('data' in result) router.push(href('/study', { id: result.data?.studyStart.study?.id }));
    },
  });
  const { scenarioId, axes, timeLimitSeconds } = form.values;
  const solves = axes.reduce((count, { values }) => count * (read(values)?.length || 1), 1);

  return (
    <Form form={form} submit="Start study" onCancel={onClose}>
      <SelectField
        label="Scenario"
        options={asOptions(scenarios)}
        {...form.field('scenarioId')}
        onChange={(id) => form.set({ scenarioId: id, axes: axes.map(({ setting }) => suggested(setting, id)) })}
      />
      {axes.map(({ setting }, index) => (
        <div key={index} className="flex flex-col gap-4">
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
      <TextField label="Name" placeholder="Optional: the question it answers" {...form.field('name')} />
    </Form>
  );
}
