import { type ReactNode, useMemo } from 'react';
import type { LegendItem } from '@/charts/legend.tsx';
import type { OperationStateFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { transferColor } from '@/map/model.ts';
import { SiteMap } from '@/map/site-map.tsx';
import type { Ledger } from './operation.ts';

interface TransfersMapProps {
  transfers: OperationStateFragment['transfers'];
  ledger: Ledger;
  selected: string | null;
  onSelect: (id: string | null) => void;
}

const legend: LegendItem[] = [
  { label: 'Short', color: 'var(--bad)' },
  { label: 'Transfer', color: transferColor({}), shape: 'dashed' },
];

export function TransfersMap({ transfers, ledger, selected, onSelect }: TransfersMapProps): ReactNode {
  const format = useFormat();
  const drawn = useMemo(() => {
    const standing = transfers.filter(({ status }) => status !== 'REJECTED');
    const involved = new Set(standing.flatMap(({ from, to }) => [from.id, to.id]));
    const sites = ledger.lines.map(({ site, lost, closing }) => ({
      ...site,
      quiet: !involved.has(site.id) && lost === 0,
      color: lost > 0 ? 'var(--bad)' : undefined,
      tip: [{ label: lost > 0 ? 'Short' : 'Closing stock', value: format.quantity(lost > 0 ? lost : closing) }],
    }));
    return {
      sites,
      focus: sites.filter(({ quiet }) => !quiet).map(({ id }) => id),
      transfers: standing.map(({ id, from, to, quantity }) => ({
        id,
        label: `${from.name} to ${to.name}`,
        fromId: from.id,
        toId: to.id,
        tip: [{ label: 'Transfer', value: format.quantity(quantity) }],
      })),
    };
  }, [transfers, ledger, format]);
  return (
    <SiteMap
      label="Transfers between sites"
      className="h-80 max-lg:border-t lg:border-l"
      {...drawn}
      legend={legend}
      selectedRouteId={selected}
      onSelectRoute={onSelect}
    />
  );
}
