import { type ReactNode, useMemo } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ChangedDeliveryFragment as Change } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { Badge } from '@/ui/badge.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { EmptyState } from '@/ui/states.tsx';

graphql(`
  fragment ChangedDelivery on DeliveryChange {
    kind
    site {
      externalId
      name
    }
    before {
      startsOn
      quantity
    }
    after {
      startsOn
      quantity
    }
  }
`);

const kinds = {
  ADDED: { label: 'Added', tone: 'good' },
  DROPPED: { label: 'Dropped', tone: 'bad' },
  MOVED: { label: 'Moved', tone: 'accent' },
  RESIZED: { label: 'Resized', tone: 'neutral' },
} as const;

const dateOf = ({ before, after }: Change): string | undefined => (after ?? before)?.startsOn;
const idOf = (change: Change): string => `${change.kind}/${dateOf(change)}/${change.site.externalId}`;

export function countChanges(changes: readonly Pick<Change, 'kind'>[]): string {
  return Object.entries(kinds)
    .map(([kind, { label }]) => `${changes.filter((change) => change.kind === kind).length} ${label.toLowerCase()}`)
    .join(' · ');
}

interface ChangedDeliveriesProps {
  changes: readonly Change[];
  selected?: (change: Change) => boolean;
  onSelect?: (change: Change) => void;
}

export function ChangedDeliveries({ changes, selected, onSelect }: ChangedDeliveriesProps): ReactNode {
  const format = useFormat();
  const columns = useMemo((): Column<Change>[] => {
    const side = (id: 'before' | 'after', header: string): Column<Change>[] => [
      { id: `${id}-date`, header: `Date ${id}`, value: (change) => change[id]?.startsOn, hidden: true },
      {
        id,
        header,
        numeric: true,
        width: 170,
        value: (change) => change[id]?.quantity,
        cell: ({ [id]: delivery }) =>
          delivery ? (
            <span>
              {format.quantity(delivery.quantity)}{' '}
              <span className="ml-1 text-muted">{format.periodLabel(delivery.startsOn)}</span>
            </span>
          ) : (
            <span className="text-muted">–</span>
          ),
      },
    ];
    return [
      { id: 'site', header: 'Site', value: ({ site }) => site.name },
      { id: 'id', header: 'Site id', value: ({ site }) => site.externalId, hidden: true },
      {
        id: 'change',
        header: 'Change',
        filter: true,
        value: ({ kind }) => kinds[kind].label,
        cell: ({ kind }) => <Badge tone={kinds[kind].tone}>{kinds[kind].label}</Badge>,
      },
      ...side('before', 'Before'),
      ...side('after', 'After'),
    ];
  }, [format]);
  if (changes.length === 0)
    return <EmptyState title="The same deliveries">Every site gets the same quantities at the same times.</EmptyState>;
  const chosen = selected && changes.find(selected);
  return (
    <DataTable
      label="Changed deliveries"
      urlPrefix="changes-"
      rows={changes}
      columns={columns}
      rowId={idOf}
      selectedId={chosen && idOf(chosen)}
      onSelect={onSelect}
      className="max-h-[26rem]"
    />
  );
}
