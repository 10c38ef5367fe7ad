import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ImportTableInput, TableReviewFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { Button } from '@/ui/button.tsx';
import { Card, Stat, Stats } from '@/ui/card.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Notice } from '@/ui/states.tsx';
import { ColumnChoices } from './column-choices.tsx';
import { Excerpt } from './excerpt.tsx';
import { IssueList } from './issue-list.tsx';
import { Questions, ReadingOptions } from './reading-options.tsx';
import { fieldLabel, kindOptions } from './table-kinds.ts';

graphql(`
  fragment TableReview on TableReport {
    kind
    sheet
    encoding
    separator
    headerRow
    shape
    rowsRead
    added
    changed
    unchanged
    skipped
    changes
    mapping {
      field
      column
    }
    choices {
      option
      question
      assumed
      answers {
        value
        label
      }
    }
    source {
      columns
      rows
    }
    records {
      columns
      rows
    }
    demand {
      siteCount
      from
      until
      totals {
        product
        quantity
      }
    }
    warnings {
      ...ImportIssue
    }
    errors {
      ...ImportIssue
    }
  }
`);

export interface TableProps {
  table: TableReviewFragment;
  input: ImportTableInput;
  onChange: (input: ImportTableInput) => void;
}

const separators: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };
const shapes = {
  LONG: null,
  PERIODS_ACROSS: 'periods across',
  PERIODS_DOWN: 'periods down, sites across',
  MATRIX: 'a matrix',
};
/** These are asked as questions instead. */
const asked = /^(ambiguous|assumed)-/;

export function TableReview({ onLeaveOut, ...props }: TableProps & { onLeaveOut?: () => void }): ReactNode {
  const { table, input, onChange } = props;
  const format = useFormat();
  const { kind, source, records } = table;
  const found = [
    table.rowsRead > 0 && format.count(table.rowsRead, 'row'),
    table.headerRow != null && (table.headerRow > 0 ? `headings in row ${table.headerRow}` : 'no headings'),
    table.shape && shapes[table.shape],
    table.separator && `separated by ${separators[table.separator] ?? table.separator}`,
    table.encoding?.toUpperCase(),
  ];
  const sound = table.errors.length === 0;
  const lacksStock = kind === 'SITES' && table.added > 0 && !table.mapping.some(({ field }) => field === 'stock');

  return (
    <Card
      title={table.sheet ? `Sheet “${table.sheet}”` : 'How it is read'}
      description={found.filter(Boolean).join(' · ')}
      actions={
        <>
          <SelectField
            label="The table holds"
            hideLabel
            options={kindOptions}
            value={input.kind}
            onChange={(next) => onChange({ kind: next, sheet: input.sheet })}
          />
          <ReadingOptions {...props} />
          {onLeaveOut && <Button onClick={onLeaveOut}>Leave out</Button>}
        </>
      }
    >
      <div className="flex flex-col gap-5">
        <Questions {...props} />
        <IssueList tone="bad" issues={table.errors.filter(({ code }) => !asked.test(code))} />
        {sound && <Outcome table={table} />}
        {sound && lacksStock && (
          <Notice tone="warn" title="No column is read as stock">
            New sites are planned as empty until they have a count. Choose the column below, or import stock counts
            later.
          </Notice>
        )}
        <IssueList tone="warn" issues={table.warnings.filter(({ code }) => !asked.test(code))} />
        {source.columns.length > 0 && <ColumnChoices {...props} />}
        <div className="grid gap-5 xl:grid-cols-2">
          {source.rows.length > 0 && (
            <Excerpt
              title="In your file"
              {...source}
              used={table.shape === 'LONG' ? table.mapping.map(({ column }) => column) : undefined}
            />
          )}
          {records.rows.length > 0 && table.choices.every(({ assumed }) => assumed) && (
            <Excerpt
              title="As it is understood"
              columns={records.columns.map((field) => fieldLabel(kind, field))}
              rows={records.rows}
            />
          )}
        </div>
        {table.changes.length > 0 && (
          <div>
            <h3 className="mb-2 font-medium">
              {table.changes.length < table.changed ? `The first ${table.changes.length} changes` : 'What changes'}
            </h3>
            <ul className="gap-x-8 text-muted md:columns-2">
              {table.changes.map((change, index) => (
                <li key={index} className="break-words">
                  {change}
                </li>
              ))}
            </ul>
          </div>
        )}
      </div>
    </Card>
  );
}

function Outcome({ table }: { table: TableReviewFragment }): ReactNode {
  const format = useFormat();
  const { demand } = table;
  const totals = demand?.totals
    .slice(0, 4)
    .map(({ product, quantity }) => format.number(quantity, 3) + (product ? ` of ${product}` : ''));
  return (
    <div className="flex flex-col gap-2">
      <Stats>
        <Stat label="To add" value={format.number(table.added)} tone={table.added > 0 ? 'good' : undefined} />
        <Stat label="To change" value={format.number(table.changed)} />
        <Stat label="Already there" value={format.number(table.unchanged)} />
        <Stat label="Skipped" value={format.number(table.skipped)} tone={table.skipped > 0 ? 'warn' : undefined} />
      </Stats>
      {demand && (
        <p className="text-muted">
          {format.count(demand.siteCount, 'site')}, from {format.date(demand.from)} to {format.date(demand.until)}. The
          quantities add up to {totals?.join(', ')}
          {demand.totals.length > 4 && ', and more products'}.
        </p>
      )}
    </div>
  );
}
