'use client';
import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ComingPeriodFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { Dialog } from '@/ui/dialog.tsx';
import { NumberField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { toast } from '@/ui/toast.tsx';
import { useForm } from '@/ui/use-form.ts';

const overrideMutation = graphql(`
  mutation SetForecastOverride($input: ForecastOverrideSetInput!) {
    forecastOverrideSet(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);

interface OverrideDialogProps {
  stockPointId: string;
  period: ComingPeriodFragment;
  onClose: () => void;
}

export function OverrideDialog({ stockPointId, period, onClose }: OverrideDialogProps): ReactNode {
  const format = useFormat();
  const { startsOn: date, override, knownOrder, note } = period;
  const [setOverride] = useMutation(overrideMutation, { refetchQueries: ['Site'], awaitRefetchQueries: true });
  const form = useForm({
    draftKey: `override-${stockPointId}-${date}`,
    initial: { mean: override ?? null, knownOrder: knownOrder ?? null, note: note ?? '' },
    submit: (values) =>
      setOverride({ variables: { input: { ...values, note: values.note || null, stockPointId, date } } }),
    onDone() {
      toast.success('Forecast adjusted. Solve again to plan with it.');
      onClose();
    },
  });
  const quantity = { min: 0, unit: format.quantityUnit };

  function cancel(): void {
    form.reset();
    onClose();
  }

  return (
    <Dialog
      title={`Adjust the ${format.periodUnit} of ${format.periodLabel(date)}`}
      description="Empty a box to go back to the forecast."
      onClose={onClose}
    >
      <Form form={form} submit="Save" onCancel={cancel}>
        <NumberField
          label="Expected demand"
          placeholder={override == null ? format.number(period.mean - (knownOrder ?? 0)) : 'As forecast'}
          hint="Replaces the forecast. Real demand may still be higher or lower."
          {...quantity}
          {...form.field('mean')}
        />
        <NumberField
          label="Known orders"
          placeholder="None"
          hint="Certain, and added on top. If they are all you expect, set the expected demand to 0."
          {...quantity}
          {...form.field('knownOrder')}
        />
        <TextField label="Note" maxLength={500} placeholder="Why, for your colleagues" {...form.field('note')} />
      </Form>
    </Dialog>
  );
}
