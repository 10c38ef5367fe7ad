'use client';
import { useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ActualFigure } from '@/generated/graphql.ts';
import { Dialog } from '@/ui/dialog.tsx';
import { Field, SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Notice } from '@/ui/states.tsx';
import { toast } from '@/ui/toast.tsx';
import { useForm } from '@/ui/use-form.ts';

const importMutation = graphql(`
  mutation ImportActuals($input: ActualsImportInput!) {
    actualsImport(input: $input) {
      warnings
      operation {
        ...OperationState
      }
      errors {
        ...Problem
      }
    }
  }
`);

const figures = [
  { value: 'DEMAND', label: 'Demand' },
  { value: 'DELIVERED', label: 'Deliveries' },
  { value: 'COUNTED', label: 'Closing stock counts' },
] as const;

async function toBase64(file: File): Promise<string> {
  return btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''));
}

export function ActualsFileDialog({
  planId,
  period,
  onClose,
}: {
  planId: string;
  period: number;
  onClose: () => void;
}): ReactNode {
  const [send, { data }] = useMutation(importMutation);
  const [file, setFile] = useState<File>();
  const warnings = data?.actualsImport.warnings ?? [];
  const form = useForm({
    initial: { figure: 'DEMAND' as ActualFigure, column: '' },
    submit: async (values) =>
      send({ variables: { input: { ...values, planId, period, base64: file ? await toBase64(file) : '' } } }),
    onDone(result) {
      toast.success(`Recorded ${file?.name}`);
      if (!result.data?.actualsImport.warnings?.length) onClose();
    },
  });

  return (
    <Dialog
      title="Record from a file"
      description="A CSV or Excel file with a column of site ids and a column of quantities."
      onClose={onClose}
    >
      <Form form={form} submit="Record" onCancel={onClose}>
        {warnings.length > 0 && (
          <Notice tone="warn" title="Recorded, with these remarks">
            {warnings.map((warning) => (
              <p key={warning}>{warning}</p>
            ))}
          </Notice>
        )}
        <Field label="File">
          {(control) => (
            <input
              {...control}
              type="file"
              required
              accept=".csv,.tsv,.txt,.xlsx"
              className="text-muted file:mr-3 file:h-8 file:rounded-md file:border file:border-line-strong file:bg-surface file:px-3 file:font-medium file:text-ink"
              onChange={(event) => setFile(event.target.files?.[0])}
            />
          )}
        </Field>
        <SelectField label="The quantities are" options={figures} {...form.field('figure')} />
        <TextField
          label="Their column"
          hint="Needed only where the file has several columns of numbers."
          {...form.field('column')}
        />
      </Form>
    </Dialog>
  );
}
