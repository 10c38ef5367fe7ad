'use client';
import { type ReactNode, useMemo } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { DemandFiguresFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { Badge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { Link } from '@/ui/link.tsx';
import { ClassLabel, classLook, noteFlags } from './demand-class.tsx';

graphql(`
  fragment DemandFigures on Forecast {
    demandClass
    adi
    cv2
    meanDemand
    notes {
      code
      message
    }
  }
`);

export type DemandRow = Omit<DemandFiguresFragment, '__typename'> & { id: string; name: string; externalId: string };

const flagsOf = ({ notes }: DemandRow): string[] => notes.flatMap(({ code }) => noteFlags[code] ?? []);

export function DemandTable({ rows }: { rows: readonly DemandRow[] }): ReactNode {
  const { quantityUnit, periodUnit, fixed } = useFormat();
  const columns = useMemo(
    (): Column<DemandRow>[] => [
      {
        id: 'site',
        header: 'Site',
        grow: 2,
        value: ({ name }) => name,
        cell: ({ id, name }) => (
          <Link href={href('/site', { id })} className="truncate font-medium hover:underline">
            {name}
          </Link>
        ),
      },
      { id: 'id', header: 'Id', hidden: true, value: ({ externalId }) => externalId },
      {
        id: 'class',
        header: 'Class',
        width: 130,
        filter: true,
        value: ({ demandClass }) => classLook(demandClass).label,
        cell: ({ demandClass }) => <ClassLabel id={demandClass} />,
      },
      {
        id: 'expected',
        header: 'Expected',
        unit: `${quantityUnit} / ${periodUnit}`,
        numeric: true,
        width: 190,
        value: ({ meanDemand }) => meanDemand,
        cell: ({ meanDemand }) => fixed(meanDemand, 2),
      },
      {
        id: 'adi',
        header: 'Between orders',
        unit: `${periodUnit}s`,
        numeric: true,
        width: 190,
        value: ({ adi }) => adi,
        cell: ({ adi }) => fixed(adi, 2),
      },
      {
        id: 'cv2',
        header: 'Unevenness',
        unit: 'CV²',
        numeric: true,
        width: 150,
        value: ({ cv2 }) => cv2,
        cell: ({ cv2 }) => fixed(cv2, 2),
      },
      {
        id: 'flag',
        header: 'Flag',
        width: 230,
        filter: true,
        value: (row) => flagsOf(row).join(', ') || null,
        cell: (row) =>
          flagsOf(row).map((flag) => (
            <Badge key={flag} tone={flag === noteFlags.stopped ? 'warn' : 'neutral'}>
              {flag}
            </Badge>
          )),
      },
      {
        id: 'notes',
        header: 'Notes',
        hidden: true,
        value: ({ notes }) => notes.map(({ message }) => message).join(' '),
      },
    ],
    [quantityUnit, periodUnit, fixed],
  );
  return (
    <Card flush title="Sites">
      <DataTable label="Sites" rows={rows} columns={columns} rowId={({ id }) => id} defaultSort="-expected" />
    </Card>
  );
}
