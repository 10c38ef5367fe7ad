'use client';
import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Card } from '@/ui/card.tsx';
import { CheckboxField, SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { toast } from '@/ui/toast.tsx';
import { useForm } from '@/ui/use-form.ts';

const updateMutation = graphql(`
  mutation UpdateTeam($input: TeamUpdateInput!) {
    teamUpdate(input: $input) {
      team {
        id
        name
        locale
        currency
        distanceUnit
        allowSelfApproval
      }
      errors {
        field
        message
        code
      }
    }
  }
`);

const LOCALES =
  'en-US en-GB en-AU en-CA en-IN de-DE de-CH fr-FR es-ES es-MX pt-BR pt-PT it-IT nl-NL pl-PL sv-SE nb-NO ja-JP zh-CN'.split(
    ' ',
  );
const UNITS = [
  { value: 'KM', label: 'Kilometres' },
  { value: 'MILES', label: 'Miles' },
] as const;

function choices(codes: string[], current: string, type: 'language' | 'currency'): { value: string; label: string }[] {
  const names = new Intl.DisplayNames('en', { type });
  return [...new Set([current, ...codes])]
    .map((value) => ({ value, label: names.of(value) ?? value }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

export function TeamSettings(): ReactNode {
  const { team, can } = useWorkspace();
  const { id: teamId, name, locale, currency, distanceUnit, allowSelfApproval } = team;
  const initial = { name, locale, currency, distanceUnit, allowSelfApproval };
  const [update] = useMutation(updateMutation);
  const form = useForm({
    draftKey: `team:${teamId}`,
    initial,
    submit(values) {
      const changes = Object.entries(values).filter(([key, value]) => value !== initial[key as keyof typeof initial]);
      return update({ variables: { input: { teamId, ...Object.fromEntries(changes) } } });
    },
    onDone: () => toast.success('Saved'),
  });
  const sample = `${(1234.5).toLocaleString(form.values.locale)} and ${new Date().toLocaleDateString(form.values.locale, { dateStyle: 'medium' })}`;

  return (
    <Card title="Settings" description={can.manage ? undefined : 'Only an owner can change these.'}>
      <Form form={form} submit={can.manage ? 'Save settings' : undefined}>
        <fieldset disabled={!can.manage} className="grid min-w-0 gap-4 sm:grid-cols-2">
          <TextField label="Team name" required {...form.field('name')} />
          <SelectField label="Distances" options={UNITS} {...form.field('distanceUnit')} />
          <SelectField
            label="Numbers and dates"
            options={choices(LOCALES, locale, 'language')}
            hint={sample}
            {...form.field('locale')}
          />
          <SelectField
            label="Currency"
            options={choices(Intl.supportedValuesOf('currency'), currency, 'currency')}
            hint="Changes the symbol. No amount is converted."
            {...form.field('currency')}
          />
          <CheckboxField
            label="Owners may approve their own plans"
            hint="For a team of one. Otherwise every plan needs a second person."
            className="col-span-full"
            {...form.field('allowSelfApproval')}
          />
        </fieldset>
      </Form>
    </Card>
  );
}
