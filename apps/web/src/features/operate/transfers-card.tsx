'use client';
import { useMutation } from '@apollo/client/react';
import { ArrowRight, ArrowRightLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { Badge } from '@/ui/badge.tsx';
import { ActionButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { toast } from '@/ui/toast.tsx';
import { inTeamUnits } from '../plans/view/reason.ts';
import type { PeriodProps } from './operation.ts';
import { TransfersMap } from './transfers-map.tsx';

const suggestMutation = graphql(`
  mutation SuggestTransfers($input: TransfersSuggestInput!) {
    transfersSuggest(input: $input) {
      operation {
        ...OperationState
      }
      errors {
        ...Problem
      }
    }
  }
`);

const decideMutation = graphql(`
  mutation DecideTransfer($input: TransferDecideInput!) {
    transferDecide(input: $input) {
      operation {
        ...OperationState
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function TransfersCard({ planId, operation, ledger, editable }: PeriodProps): ReactNode {
  const format = useFormat();
  const key = { planId, period: operation.period };
  const [suggest] = useMutation(suggestMutation, { variables: { input: key } });
  const [decide] = useMutation(decideMutation);
  const [selected, select] = useUrlParam('transfer');
  const short = ledger.lines.filter(({ lost }) => lost > 0).length;
  const { transfers } = operation;
  const decision = (transferId: string, accept: boolean) => () =>
    decide({ variables: { input: { ...key, transferId, accept } } });

  return (
    <Card
      title="Transfers"
      description={short > 0 ? `${format.count(short, 'site is', 'sites are')} short.` : 'No site is short.'}
      flush
      actions={
        editable &&
        short > 0 && (
          <ActionButton
            icon={ArrowRightLeft}
            action={suggest}
            onDone={({ data }) => {
              if (data?.transfersSuggest.operation?.transfers.some(({ status }) => status === 'SUGGESTED')) return;
              toast.success('No further transfer is allowed and worth its price.');
            }}
          >
            Suggest transfers
          </ActionButton>
        )
      }
    >
      {transfers.length === 0 ? (
        <p className="px-4 py-2.5 text-muted">
          {short > 0
            ? 'A neighbour with stock to spare may be able to help.'
            : 'Record the demand below. Where it outruns a site’s stock, a neighbour may be able to help.'}
        </p>
      ) : (
        <div className="grid lg:grid-cols-2">
          <ul className="divide-y overflow-auto lg:max-h-80">
            {transfers.map(({ id, from, to, quantity, cost, reason, status }) => (
              <li
                key={id}
                className={`flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3 ${id === selected ? 'bg-accent-soft' : ''}`}
              >
                <button
                  type="button"
                  aria-pressed={id === selected}
                  className="min-w-0 flex-1 basis-56 text-left"
                  onClick={() => select(id === selected ? null : id)}
                >
                  <span className="flex flex-wrap items-center gap-1.5 font-medium">
                    {from.name}{' '}
                    <ArrowRight role="img" aria-hidden={false} aria-label="to" className="size-3.5 text-faint" />{' '}
                    {to.name}
                    {status === 'ACCEPTED' && <Badge tone="good">Accepted</Badge>}
                    {status === 'REJECTED' && <Badge>Rejected</Badge>}
                  </span>
                  <span className="mt-0.5 block text-xs text-muted">
                    {format.quantity(quantity)} for {format.money(cost)}. {inTeamUnits(reason, format)}
                  </span>
                </button>
                {editable && (
                  <span className="flex gap-2">
                    {status !== 'ACCEPTED' && (
                      <ActionButton size="sm" action={decision(id, true)}>
                        Accept
                      </ActionButton>
                    )}
                    {status !== 'REJECTED' && (
                      <ActionButton size="sm" variant="ghost" action={decision(id, false)}>
                        Reject
                      </ActionButton>
                    )}
                  </span>
                )}
              </li>
            ))}
          </ul>
          <TransfersMap transfers={transfers} ledger={ledger} selected={selected} onSelect={select} />
        </div>
      )}
    </Card>
  );
}
