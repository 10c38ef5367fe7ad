'use client';
import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { Period } from '@/generated/graphql.ts';
import { href } from '@/lib/url-state.ts';
import { workspaceQuery } from '@/shell/workspace.ts';
import { SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { type Binding, useForm } from '@/ui/use-form.ts';

export const createNetworkMutation = graphql(`
  mutation CreateNetwork($input: NetworkCreateInput!) {
    networkCreate(input: $input) {
      network {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function PeriodField(binding: Binding<Period>): ReactNode {
  return (
    <SelectField
      label="Plan deliveries"
      hint="Demand is summed into these periods, and a site gets at most one delivery in each."
      options={[
        { value: 'DAY', label: 'Day by day' },
        { value: 'WEEK', label: 'Week by week' },
        { value: 'MONTH', label: 'Month by month' },
      ]}
      {...binding}
    />
  );
}

export function NewNetworkForm({ teamId, onClose }: { teamId: string; onClose?: () => void }): ReactNode {
  const router = useRouter();
  const [create] = useMutation(createNetworkMutation, { refetchQueries: [workspaceQuery], awaitRefetchQueries: true });
  const form = useForm({
    draftKey: 'new-network',
    initial: { name: '', period: 'WEEK' as Period },
    submit: (values) => create({ variables: { input: { teamId, ...values } } }),
    onDone({ data }) {
      onClose?.();
      router.push(href('/', { network: data?.networkCreate.network?.id }));
    },
  });
  return (
    <Form form={form} submit="Create network" onCancel={onClose}>
      <TextField label="Network name" placeholder="Northern region" required {...form.field('name')} />
      <PeriodField {...form.field('period')} />
    </Form>
  );
}
