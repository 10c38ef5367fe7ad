'use client';
import { useApolloClient, useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { problemsIn } from '@/api/problems.ts';
import { graphql } from '@/generated/gql.ts';
import type { Period } from '@/generated/graphql.ts';
import { href } from '@/lib/url-state.ts';
import { workspaceQuery } from '@/shell/workspace.ts';
import { SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';
import { currencyOptions, distanceUnits, unitsFor } from '../team/team-units.ts';
import { createNetworkMutation, PeriodField } from './new-network-form.tsx';

const createTeamMutation = graphql(`
  mutation CreateTeam($name: String!) {
    teamCreate(input: { name: $name }) {
      team {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

const setUnitsMutation = graphql(`
  mutation SetNewTeamUnits($input: TeamUpdateInput!) {
    teamUpdate(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);

/** Makes a team, sets its units, and gives it a first network. */
export function NewTeamForm({ onClose }: { onClose?: () => void }): ReactNode {
  const router = useRouter();
  const client = useApolloClient();
  const [createTeam] = useMutation(createTeamMutation);
  const [setUnits] = useMutation(setUnitsMutation);
  const [createNetwork] = useMutation(createNetworkMutation);
  // If a later step is refused, trying again must not make a second team.
  const [madeTeamId, setMadeTeamId] = useState<string>();

  const { locale } = new Intl.NumberFormat(navigator.languages).resolvedOptions();
  const form = useForm({
    draftKey: 'new-team',
    initial: {
      name: '',
      networkName: 'Main network',
      period: 'WEEK' as Period,
      ...unitsFor(locale),
    },
    async submit({ name, networkName, period, currency, distanceUnit }) {
      const made = madeTeamId ? undefined : await createTeam({ variables: { name } });
      const teamId = madeTeamId ?? made?.data?.teamCreate.team?.id;
      if (!teamId) return { errors: problemsIn(made) };
      setMadeTeamId(teamId);
      const refusals = problemsIn(
        await setUnits({ variables: { input: { teamId, name, currency, distanceUnit, locale } } }),
      );
      if (refusals.length > 0) return { errors: refusals };
      const network = await createNetwork({ variables: { input: { teamId, name: networkName, period } } });
      const networkId = network.data?.networkCreate.network?.id;
      if (networkId) await client.refetchQueries({ include: [workspaceQuery] });
      return { networkId, errors: problemsIn(network).map((problem) => ({ ...problem, field: 'networkName' })) };
    },
    onDone({ networkId }) {
      onClose?.();
      router.push(href('/', { network: networkId }));
    },
  });

  return (
    <Form form={form} submit="Create team" onCancel={onClose}>
      <TextField label="Team name" placeholder="Your company or department" required {...form.field('name')} />
      <div className="grid grid-cols-2 gap-3">
        <SelectField label="Currency" options={currencyOptions(form.values.currency)} {...form.field('currency')} />
        <SelectField label="Distances" options={distanceUnits} {...form.field('distanceUnit')} />
      </div>
      <TextField
        label="First network"
        hint="A set of warehouses and sites. You can add more later."
        required
        {...form.field('networkName')}
      />
      <PeriodField {...form.field('period')} />
    </Form>
  );
}
