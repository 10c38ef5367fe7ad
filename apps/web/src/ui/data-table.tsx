'use client';
import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { clsx } from 'clsx';
import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { download, toCsv } from '@/lib/download.ts';
import { useFormat } from '@/lib/format.ts';
import { setUrlParams } from '@/lib/url-state.ts';
import { Button } from './button.tsx';
import { SearchBox, SelectField } from './fields.tsx';
import { EmptyState } from './states.tsx';
import { type Column, distinctValues, visibleRows } from './table-rows.ts';

export type { Column };

interface DataTableProps<Row> {
  /** What the rows are, in the plural: "Sites". */
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  rowId: (row: Row) => string;
  /** A column's id; `-id` sorts downwards. */
  defaultSort?: string;
  /** Starts the names of this table's URL parameters, on a page with several tables. */
  urlPrefix?: string;
  selectedId?: string | null;
  onSelect?: (row: Row) => void;
  /** Extra controls in the toolbar. */
  toolbar?: ReactNode;
  /** No toolbar: for a short table. */
  plain?: boolean;
  empty?: ReactNode;
  rowHeight?: number;
  /** Sets the height. */
  className?: string;
}

const headerHeight = 32;
/** A wider first column would leave a phone no room for the others. */
const widestPinned = 200;
const headerText = ({ header, unit }: { header: string; unit?: string }): string =>
  unit ? `${header} (${unit})` : header;

/** Draws only the rows in view. Its search, filters and order live in the URL. */
export function DataTable<Row>(props: DataTableProps<Row>): ReactNode {
  const { label, rows, columns, rowId, selectedId, onSelect, urlPrefix = '', rowHeight = 36 } = props;
  const format = useFormat();
  const params = useSearchParams();
  const search = params.get(`${urlPrefix}q`) ?? '';
  const sort = params.get(`${urlPrefix}sort`) ?? props.defaultSort ?? '';
  const filterable = useMemo(() => columns.filter((column) => column.filter), [columns]);
  const shown = useMemo(() => {
    const filters = Object.fromEntries(filterable.map(({ id }) => [id, params.get(`${urlPrefix}only-${id}`)]));
    return visibleRows(rows, columns, { search, sort, filters });
  }, [rows, columns, filterable, search, sort, params, urlPrefix]);

  // The row with the focus stays drawn when it is scrolled away, or what was being typed in it would be lost.
  const [focusedId, setFocusedId] = useState<string | null>(null);
  const focusedIndex = focusedId ? shown.findIndex((row) => rowId(row) === focusedId) : -1;
  const rangeExtractor = useCallback(
    (range: Range) => {
      const inView = defaultRangeExtractor(range);
      return focusedIndex < 0 ? inView : [...new Set([...inView, focusedIndex])].sort((a, b) => a - b);
    },
    [focusedIndex],
  );

  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the app does not use the React compiler
  const virtualizer = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    scrollMargin: headerHeight,
    scrollPaddingStart: headerHeight,
    overscan: 12,
    rangeExtractor,
  });
  const selectedIndex = selectedId ? shown.findIndex((row) => rowId(row) === selectedId) : -1;
  useEffect(() => {
    if (selectedIndex >= 0) virtualizer.scrollToIndex(selectedIndex);
  }, [selectedIndex, virtualizer]);

  const drawn = columns.filter((column) => !column.hidden);
  const widths = drawn.map((column, index) => column.width ?? (index === 0 ? 160 : 104));
  const gridTemplateColumns = drawn
    .map((column, index) => `minmax(${widths[index]}px, ${column.grow ?? (index === 0 ? 3 : 1)}fr)`)
    .join(' ');
  const pinned =
    widths[0]! <= widestPinned && 'max-lg:first:sticky max-lg:first:left-0 max-lg:first:z-1 max-lg:first:bg-inherit';
  const items = virtualizer.getVirtualItems();
  const tabStop = items.some(({ index }) => index === selectedIndex) ? selectedIndex : virtualizer.range?.startIndex;

  function exportRows(): void {
    const exported = columns.filter((column) => column.value);
    const lines = shown.map((row) => exported.map((column) => column.value?.(row)));
    download(`${label.toLowerCase().replace(/\s+/g, '-')}.csv`, toCsv([exported.map(headerText), ...lines]));
  }

  function clearView(): void {
    setUrlParams(
      Object.fromEntries(['q', ...filterable.map(({ id }) => `only-${id}`)].map((name) => [urlPrefix + name, null])),
    );
  }

  function onRowKey(event: KeyboardEvent<HTMLElement>, row: Row): void {
    if (event.target !== event.currentTarget) return;
    const { nextElementSibling, previousElementSibling } = event.currentTarget;
    if (event.key === 'ArrowDown') (nextElementSibling as HTMLElement | null)?.focus();
    else if (event.key === 'ArrowUp') (previousElementSibling as HTMLElement | null)?.focus();
    else if (event.key === 'Enter' || event.key === ' ') onSelect?.(row);
    else return;
    event.preventDefault();
  }

  function content(column: Column<Row>, row: Row): ReactNode {
    if (column.cell) return column.cell(row);
    const value = column.value?.(row);
    return (
      <span className="truncate">{typeof value === 'number' ? format.number(value, 2) : String(value ?? '–')}</span>
    );
  }

  if (rows.length === 0 && props.empty) return props.empty;
  return (
    <div className={clsx('flex min-h-0 min-w-0 flex-col', props.className ?? 'max-h-[36rem]')}>
      {!props.plain && (
        <div className="relative flex flex-wrap items-center gap-2 border-b px-3 py-2 print:hidden">
          <SearchBox
            label={`Search ${label.toLowerCase()}`}
            value={search}
            onChange={(text) => setUrlParams({ [`${urlPrefix}q`]: text })}
          />
          {filterable.map((column) => (
            <SelectField
              key={column.id}
              hideLabel
              className="max-w-44"
              label={`Filter by ${column.header.toLowerCase()}`}
              value={params.get(`${urlPrefix}only-${column.id}`) ?? ''}
              onChange={(value) => setUrlParams({ [`${urlPrefix}only-${column.id}`]: value })}
              options={[
                { value: '', label: `Any ${column.header.toLowerCase()}` },
                ...distinctValues(rows, column).map((value) => ({ value, label: value })),
              ]}
            />
          ))}
          {props.toolbar}
          <span role="status" className="ml-auto text-xs whitespace-nowrap text-muted max-sm:sr-only">
            {shown.length < rows.length && `${format.number(shown.length)} of `}
            {format.count(rows.length, 'row')}
          </span>
          <Button variant="ghost" icon={Download} aria-label="Export as CSV" onClick={exportRows} />
        </div>
      )}
      <div
        ref={scroller}
        role="table"
        aria-label={label}
        aria-rowcount={shown.length + 1}
        tabIndex={0}
        className="relative min-h-0 flex-auto scroll-pt-8 overflow-auto -outline-offset-2"
      >
        <div style={{ minWidth: widths.reduce((sum, width) => sum + width, 8) }}>
          <div
            role="row"
            aria-rowindex={1}
            className="sticky top-0 z-10 grid border-b bg-subtle px-1 text-xs text-muted"
            style={{ gridTemplateColumns, height: headerHeight }}
          >
            {drawn.map((column) => (
              <HeaderCell
                key={column.id}
                column={column}
                className={pinned}
                sort={sort}
                onSort={(next) => setUrlParams({ [`${urlPrefix}sort`]: next })}
              />
            ))}
          </div>
          <div role="rowgroup" className="relative" style={{ height: shown.length * rowHeight }}>
            {items.map(({ index }) => {
              const row = shown[index] as Row;
              return (
                <div
                  key={rowId(row)}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-current={index === selectedIndex || undefined}
                  tabIndex={onSelect && (index === tabStop ? 0 : -1)}
                  onFocus={() => setFocusedId(rowId(row))}
                  onKeyDown={(event) => onRowKey(event, row)}
                  onClick={(event) =>
                    !(event.target as Element).closest('a, button, input, select, label, [role=menu], [role=dialog]') &&
                    onSelect?.(row)
                  }
                  className={clsx(
                    'group/row absolute inset-x-0 grid px-1 -outline-offset-2',
                    index < shown.length - 1 && 'border-b',
                    index === selectedIndex ? 'bg-accent-soft' : 'bg-surface hover:bg-subtle',
                    onSelect && 'cursor-pointer',
                  )}
                  style={{ gridTemplateColumns, height: rowHeight, top: index * rowHeight }}
                >
                  {drawn.map((column) => (
                    <div
                      key={column.id}
                      role="cell"
                      className={clsx(
                        'flex min-w-0 items-center gap-2 px-3 whitespace-nowrap',
                        column.numeric && 'justify-end',
                        pinned,
                      )}
                    >
                      {content(column, row)}
                    </div>
                  ))}
                </div>
              );
            })}
          </div>
        </div>
      </div>
      {shown.length === 0 && (
        <div className="flex-[999_1_auto]">
          <EmptyState
            title={rows.length > 0 ? 'Nothing matches' : `No ${label.toLowerCase()} yet`}
            action={rows.length > 0 && <Button onClick={clearView}>Clear search and filters</Button>}
          />
        </div>
      )}
    </div>
  );
}

function HeaderCell<Row>({
  column,
  className,
  sort,
  onSort,
}: {
  column: Column<Row>;
  className: string | false;
  sort: string;
  onSort: (sort: string) => void;
}): ReactNode {
  const order = sort === column.id ? 'ascending' : sort === `-${column.id}` ? 'descending' : undefined;
  const Arrow = order === 'ascending' ? ArrowUp : ArrowDown;
  return (
    <div
      role="columnheader"
      aria-sort={order}
      className={clsx('flex min-w-0 items-center px-3 font-medium', column.numeric && 'justify-end', className)}
    >
      {column.value ? (
        <button
          type="button"
          title={headerText(column)}
          className={clsx(
            'flex h-full min-w-0 items-center gap-1 -outline-offset-2 hover:text-ink',
            order && 'text-ink',
          )}
          onClick={() => onSort(order === 'ascending' ? `-${column.id}` : column.id)}
        >
          <span className="truncate">
            {column.header}
            {column.unit && <span className="font-normal text-muted"> ({column.unit})</span>}
          </span>
          {order && <Arrow className="size-3" />}
        </button>
      ) : (
        <span className={column.header ? 'truncate' : 'sr-only'}>{column.header || 'Actions'}</span>
      )}
    </div>
  );
}
