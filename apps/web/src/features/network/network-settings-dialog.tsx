'use client';
import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { problemsIn } from '@/api/problems.ts';
import { PeriodField } from '@/features/accounts/new-network-form.tsx';
import { graphql } from '@/generated/gql.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Dialog } from '@/ui/dialog.tsx';
import { TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { useForm } from '@/ui/use-form.ts';

const updateNetworkMutation = graphql(`
  mutation UpdateNetwork($input: NetworkUpdateInput!) {
    networkUpdate(input: $input) {
      network {
        id
        name
        period
      }
      errors {
        ...Problem
      }
    }
  }
`);

const updateProductMutation = graphql(`
  mutation UpdateProduct($input: ProductUpdateInput!) {
    productUpdate(input: $input) {
      product {
        id
        name
        unit
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function NetworkSettingsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const network = useNetwork();
  const { product } = useWorkspace();
  const [updateNetwork] = useMutation(updateNetworkMutation);
  const [updateProduct] = useMutation(updateProductMutation);
  const form = useForm({
    draftKey: `network-${network.id}-${product?.id}`,
    initial: {
      name: network.name,
      period: network.period,
      productName: product?.name ?? '',
      unit: product?.unit ?? '',
    },
    async submit(_values, { name, period, productName, unit }) {
      if (name !== undefined || period !== undefined) {
        const input = { networkId: network.id, name, period };
        const errors = problemsIn(await updateNetwork({ variables: { input } }));
        if (errors.length > 0) return { errors };
      }
      if (!product || (productName === undefined && unit === undefined)) return { errors: [] };
      const refusals = problemsIn(
        await updateProduct({
          variables: { input: { productId: product.id, name: productName, unit } },
        }),
      );
      return {
        errors: refusals.map((problem) => (problem.field === 'name' ? { ...problem, field: 'productName' } : problem)),
      };
    },
    onDone: onClose,
  });
  return (
    <Dialog title="Network settings" onClose={onClose}>
      <Form form={form} submit="Save" onCancel={onClose}>
        <TextField label="Network name" required {...form.field('name')} />
        <PeriodField {...form.field('period')} />
        {product && (
          <div className="grid grid-cols-2 gap-3">
            <TextField label="Product name" required {...form.field('productName')} />
            <TextField label="Counted in" hint="Such as cases, litres or kg." required {...form.field('unit')} />
          </div>
        )}
      </Form>
    </Dialog>
  );
}
