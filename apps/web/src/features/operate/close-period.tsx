'use client';
import { useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { setUrlParams } from '@/lib/url-state.ts';
import { Button } from '@/ui/button.tsx';
import { ConfirmDialog } from '@/ui/dialog.tsx';
import { totalOf, type PeriodProps } from './operation.ts';

const closeMutation = graphql(`
  mutation ClosePeriod($input: PeriodCloseInput!) {
    periodClose(input: $input) {
      operation {
        ...OperationState
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function ClosePeriod({ planId, operation, ledger }: PeriodProps): ReactNode {
  const format = useFormat();
  const { period, version, transfers } = operation;
  const [close] = useMutation(closeMutation, { variables: { input: { planId, period, version } } });
  const [asking, setAsking] = useState(false);
  const undecided = transfers.filter(({ status }) => status === 'SUGGESTED').length;
  const demand = totalOf(ledger, 'demand');
  const consequences = [
    demand > 0
      ? `Demand of ${format.quantity(demand)} joins the history,`
      : 'No demand is recorded, so the history gets none,',
    'and each site’s stock becomes its closing stock.',
    undecided > 0 && `${format.count(undecided, 'undecided transfer')} will be dropped.`,
    'This cannot be undone.',
  ];
  const label = `Close the ${format.periodUnit}`;
  return (
    <>
      <Button variant="primary" onClick={() => setAsking(true)}>
        {label}
      </Button>
      {asking && (
        <ConfirmDialog
          title={`${label} of ${format.date(operation.startsOn)}?`}
          description={consequences.filter(Boolean).join(' ')}
          confirm={label}
          action={() => {
            // Stay on this period, to show its result, although the next becomes current.
            setUrlParams({ plan: planId, period });
            return close();
          }}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
