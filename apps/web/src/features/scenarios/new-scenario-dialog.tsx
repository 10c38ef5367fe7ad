'use client';
import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Dialog } from '@/ui/dialog.tsx';
import { asOptions, SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';

const createMutation = graphql(`
  mutation CreateScenario($input: ScenarioCreateInput!) {
    scenarioCreate(input: $input) {
      scenario {
        id
      }
      errors {
        ...Problem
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
  const { id: networkId, products } = useNetwork();
  const { product } = useWorkspace();
  const [create] = useMutation(createMutation);
  const form = useForm({
    draftKey: `new-scenario-${networkId}`,
    initial: { name: first ? 'Baseline' : '', warehouseId: warehouses[0]?.id ?? '', productId: product?.id ?? '' },
    submit: ({ name, warehouseId, productId }) =>
      create({
        variables: { input: { networkId, name, warehouseId: warehouseId || null, productId: productId || null } },
      }),
    onDone({ data }) {
      onClose();
      router.push(href('/scenario', { id: data?.scenarioCreate.scenario?.id }));
    },
  });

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
