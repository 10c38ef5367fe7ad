'use client';
import { useMutation } from '@apollo/client/react';
import { Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { EditableNumber } from '@/ui/editable-number.tsx';
import { ActualsFileDialog } from './actuals-file-dialog.tsx';
import type { LedgerLine, PeriodProps } from './operation.ts';

const recordMutation = graphql(`
  mutation RecordActuals($input: ActualsRecordInput!) {
    actualsRecord(input: $input) {
      operation {
        ...OperationState
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function LedgerTable({ planId, operation, ledger, editable }: PeriodProps): ReactNode {
  const format = useFormat();
  const [record] = useMutation(recordMutation);
  const [importing, setImporting] = useState(false);

  const planned = (
    id: 'opening' | 'plannedDelivery' | 'expectedDemand' | 'expectedStock',
    header: string,
  ): Column<LedgerLine> => ({
    id,
    header,
    numeric: true,
    width: 104,
    value: (line) => line[id],
    cell: (line) => <span className="text-muted">{format.number(line[id], 1)}</span>,
  });
  const actual = (
    figure: 'delivered' | 'demand' | 'counted',
    shown: 'delivered' | 'demand' | 'closing',
    header: string,
  ): Column<LedgerLine> => ({
    id: shown,
    header,
    numeric: true,
    width: 104,
    value: (line) => line[shown],
    cell: (line) => (
      <span
        className={`flex min-w-0 flex-1 justify-end ${line.recorded[figure] == null ? '' : 'font-semibold text-accent'}`}
      >
        <EditableNumber
          label={`${header} at ${line.site.name}`}
          readOnly={!editable}
          value={line[shown]}
          onSave={(value) => {
            const lines = [{ site: line.site.externalId, [figure]: value, read: { [figure]: line.recorded[figure] } }];
            return record({ variables: { input: { planId, period: operation.period, lines } } });
          }}
        />
      </span>
    ),
  });

  return (
    <Card
      title="Plan against actual"
      description={`In ${format.quantityUnit}. ${
        editable
          ? 'Type over a delivery, a demand or a closing stock. Until you do, deliveries are as planned and demand is as imported.'
          : 'Figures in bold were recorded; the others were assumed or computed.'
      }`}
      actions={
        editable && (
          <Button icon={Upload} onClick={() => setImporting(true)}>
            Record from a file
          </Button>
        )
      }
      flush
    >
      <DataTable
        label="Sites"
        className="max-h-[36rem]"
        rows={ledger.lines}
        rowId={({ site }) => site.id}
        defaultSort="-plannedDelivery"
        columns={[
          { id: 'site', header: 'Site', width: 170, value: ({ site }) => site.name },
          { id: 'id', header: 'Id', hidden: true, value: ({ site }) => site.externalId },
          planned('opening', 'Opening'),
          planned('plannedDelivery', 'Planned'),
          actual('delivered', 'delivered', 'Delivered'),
          planned('expectedDemand', 'Forecast'),
          actual('demand', 'demand', 'Demand'),
          {
            id: 'moved',
            header: 'Transfers',
            numeric: true,
            width: 104,
            value: ({ received, sent }) => received - sent || null,
          },
          {
            id: 'lost',
            header: 'Short',
            numeric: true,
            value: ({ lost }) => lost,
            cell: ({ lost }) => lost > 0 && <span className="font-semibold text-bad">{format.number(lost, 3)}</span>,
          },
          planned('expectedStock', 'Projected'),
          actual('counted', 'closing', 'Closing'),
        ]}
      />
      {importing && <ActualsFileDialog planId={planId} period={operation.period} onClose={() => setImporting(false)} />}
    </Card>
  );
}
