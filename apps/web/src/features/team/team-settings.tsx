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
import { currencyOptions, distanceUnits, localeOptions } from './team-units.ts';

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
        ...Problem
      }
    }
  }
`);

export function TeamSettings(): ReactNode {
  const { team, can } = useWorkspace();
  const { id: teamId, name, locale, currency, distanceUnit, allowSelfApproval } = team;
  const [update] = useMutation(updateMutation);
  const form = useForm({
    draftKey: `team:${teamId}`,
    initial: { name, locale, currency, distanceUnit, allowSelfApproval },
    submit: (_values, edited) => update({ variables: { input: { teamId, ...edited } } }),
    onDone: () => toast.success('Saved'),
  });
  const sample = `${(1234.5).toLocaleString(form.values.locale)} and ${new Date().toLocaleDateString(form.values.locale, { dateStyle: 'medium' })}`;

  return (
    <Card title="Settings" description={can.manage ? undefined : 'Only an owner can change these.'}>
      <Form form={form} submit={can.manage ? 'Save settings' : undefined}>
        <fieldset disabled={!can.manage} className="grid min-w-0 gap-4 sm:grid-cols-2">
          <TextField label="Team name" required {...form.field('name')} />
          <SelectField label="Distances" options={distanceUnits} {...form.field('distanceUnit')} />
          <SelectField
            label="Numbers and dates"
            options={localeOptions(locale)}
            hint={sample}
            {...form.field('locale')}
          />
          <SelectField
            label="Currency"
            options={currencyOptions(currency)}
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
