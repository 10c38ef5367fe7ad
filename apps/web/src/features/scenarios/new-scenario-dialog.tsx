'use client';
import { useApolloClient, useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Dialog } from '@/ui/dialog.tsx';
import { SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';
import { settingsInput, settingsValues } from './scenario-values.ts';

const defaultsQuery = graphql(`
  query ScenarioDefaults($networkId: ID!, $warehouseId: ID, $productId: ID) {
    network(id: $networkId) {
      id
      defaultSettings(warehouseId: $warehouseId, productId: $productId) {
        ...ScenarioSettings
      }
    }
  }
`);

const createMutation = graphql(`
  mutation CreateScenario($input: ScenarioCreateInput!) {
    scenarioCreate(input: $input) {
      scenario {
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

interface NewScenarioDialogProps {
  warehouses: readonly { id: string; name: string }[];
  first: boolean;
  onClose: () => void;
}

export function NewScenarioDialog({ warehouses, first, onClose }: NewScenarioDialogProps): ReactNode {
  const router = useRouter();
  const client = useApolloClient();
  const { id: networkId, products } = useNetwork();
  const { product } = useWorkspace();
  const [create] = useMutation(createMutation);
  const form = useForm({
    draftKey: `new-scenario-${networkId}`,
    initial: { name: first ? 'Baseline' : '', warehouseId: warehouses[0]?.id ?? '', productId: product?.id ?? '' },
    async submit({ name, warehouseId, productId }) {
      const scope = { networkId, warehouseId: warehouseId || null, productId: productId || null };
      const defaults = (await client.query({ query: defaultsQuery, variables: scope, fetchPolicy: 'no-cache' })).data
        ?.network?.defaultSettings;
      if (!defaults)
        throw new Error('A scenario needs a warehouse, and sites with a capacity. Import your sites first.');
      return create({ variables: { input: { ...scope, name, settings: settingsInput(settingsValues(defaults)) } } });
    },
    onDone: ({ data }) => router.push(href('/scenario', { id: data?.scenarioCreate.scenario?.id })),
  });
  const asOptions = (items: readonly { id: string; name: string }[]): { value: string; label: string }[] =>
    items.map(({ id, name }) => ({ value: id, label: name }));

  return (
    <Dialog
      title="New scenario"
      description="It starts with a fleet and costs sized to your sites and demand. You can correct them next."
      onClose={onClose}
    >
      <Form form={form} submit="Create scenario" onCancel={onClose}>
        <TextField label="Name" required {...form.field('name')} />
        {warehouses.length > 1 && (
          <SelectField label="Warehouse" options={asOptions(warehouses)} {...form.field('warehouseId')} />
        )}
        {products.length > 1 && (
          <SelectField label="Product" options={asOptions(products)} {...form.field('productId')} />
        )}
      </Form>
    </Dialog>
  );
}
