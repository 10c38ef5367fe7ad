'use client';
import { useMutation } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { DemandFiguresFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { NumberField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Notice } from '@/ui/states.tsx';
import { useForm } from '@/ui/use-form.ts';

const rateMutation = graphql(`
  mutation StateRate($siteId: ID!, $stockPoint: StockPointInput!) {
    customerUpdate(input: { siteId: $siteId, stockPoint: $stockPoint }) {
      errors {
        ...Problem
      }
    }
  }
`);

/** Notes that change how the whole page should be read, so they stand above it. */
export const leadingNotes = ['stopped', 'single-demand', 'no-demand', 'no-history', 'borrowed', 'stated-rate'];

interface RateProps {
  siteId: string;
  statedRate: number | null | undefined;
}

export function ForecastNotice({ forecast, ...rate }: RateProps & { forecast: DemandFiguresFragment }): ReactNode {
  const { can } = useWorkspace();
  const [stating, setStating] = useState(false);
  const note = forecast.notes.find(({ code }) => leadingNotes.includes(code));
  if (!note) return null;
  const action = can.edit && !forecast.demandClass && (
    <Button onClick={() => setStating(true)}>{rate.statedRate == null ? 'State a rate' : 'Change the rate'}</Button>
  );
  return (
    <>
      <Notice tone={note.code === 'stopped' ? 'warn' : 'accent'} action={action}>
        {note.message}
      </Notice>
      {stating && <RateDialog {...rate} onClose={() => setStating(false)} />}
    </>
  );
}

function RateDialog({ siteId, statedRate, onClose }: RateProps & { onClose: () => void }): ReactNode {
  const { quantityUnit, periodUnit } = useFormat();
  const productId = useWorkspace().product?.id;
  const [stateRate] = useMutation(rateMutation, { refetchQueries: ['Site'], awaitRefetchQueries: true });
  const form = useForm({
    draftKey: `rate-${siteId}-${productId}`,
    initial: { statedRate: statedRate ?? null },
    submit: (values) => stateRate({ variables: { siteId, stockPoint: { ...values, productId } } }),
    onDone: onClose,
  });
  return (
    <Dialog title="What do you expect this site to need?" onClose={onClose}>
      <Form form={form} submit="Save" onCancel={onClose}>
        <NumberField
          label="Expected demand"
          min={0}
          unit={`${quantityUnit} / ${periodUnit}`}
          hint="Used until the site has demand of its own."
          {...form.field('statedRate')}
        />
      </Form>
    </Dialog>
  );
}
