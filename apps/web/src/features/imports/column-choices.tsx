import { type ReactNode, useState } from 'react';
import { Button } from '@/ui/button.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { tableKinds } from './table-kinds.ts';
import type { TableProps } from './table-review.tsx';

const MAX_OPTIONS = 200;
/** A grid has these in its headings and cells, not in a column. */
const inGrid = {
  LONG: [],
  PERIODS_ACROSS: ['date', 'quantity'],
  PERIODS_DOWN: ['site', 'quantity'],
  MATRIX: ['from', 'to', 'distance'],
};

export function ColumnChoices({ table, input, onChange }: TableProps): ReactNode {
  const [showAll, setShowAll] = useState(false);
  const { fields, moreFields } = tableKinds[table.kind];
  const chosen = input.mapping ?? [];
  const columnOf = new Map([...table.mapping, ...chosen].map(({ field, column }) => [field, column ?? '']));
  const hidden: string[] = inGrid[table.shape ?? 'LONG'];
  const all = Object.entries({ ...fields, ...moreFields });
  const shown = all.filter(([field]) => showAll || columnOf.get(field) || (field in fields && !hidden.includes(field)));
  const columns = new Set([...table.source.columns.slice(0, MAX_OPTIONS), ...columnOf.values()].filter(Boolean));
  const options = [{ value: '', label: 'None' }, ...[...columns].map((value) => ({ value, label: value }))];
  if (table.shape === 'MATRIX') return null;

  return (
    <div>
      <div className="mb-2 flex items-center justify-between gap-4">
        <h3 className="font-medium">
          Columns <span className="font-normal text-muted">· corrections are remembered for the next file</span>
        </h3>
        {shown.length < all.length && (
          <Button variant="ghost" size="sm" onClick={() => setShowAll(true)}>
            More fields
          </Button>
        )}
      </div>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(8.75rem,1fr))] gap-3">
        {shown.map(([field, label]) => (
          <SelectField<string>
            key={field}
            label={label}
            options={options}
            value={columnOf.get(field) ?? ''}
            onChange={(column) =>
              onChange({
                ...input,
                mapping: [...chosen.filter((other) => other.field !== field), { field, column: column || null }],
              })
            }
          />
        ))}
      </div>
    </div>
  );
}
