'use client';
import { useVirtualizer } from '@tanstack/react-virtual';
import { clsx } from 'clsx';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { Legend } from './legend.tsx';

export interface HeatCell {
  /** From 0 to 1. Null leaves the cell blank. */
  level: number | null;
  text?: string;
  /** The whole story of the cell, shown beneath the map. */
  detail: string;
  /** Draws a dot, as for a delivery. */
  marked?: boolean;
  /** Draws the cell in red, as for a likely run-out. */
  alert?: boolean;
}

interface HeatMapProps {
  label: string;
  rowHeader: string;
  rows: readonly { id: string; label: string }[];
  columns: readonly string[];
  cell: (rowIndex: number, columnIndex: number) => HeatCell;
  legend: { low: string; high: string; marked?: string; alert?: string };
  selectedId?: string | null;
  selectedColumn?: number;
  onSelect?: (id: string, columnIndex: number) => void;
  className?: string;
}

const rowHeight = 26;
// Never darker than text can be read on.
const shade = (level: number): string =>
  `color-mix(in srgb, var(--accent) ${4 + 42 * Math.min(1, Math.max(0, level))}%, var(--surface))`;
const clamp = (index: number, count: number): number => Math.min(count - 1, Math.max(0, index));

export function HeatMap({
  label,
  rowHeader,
  rows,
  columns,
  cell,
  legend,
  selectedId,
  selectedColumn,
  onSelect,
  className = 'max-h-[32rem]',
}: HeatMapProps): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [active, setActive] = useState<{ row: number; column: number } | null>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the app does not use the React compiler
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    scrollMargin: rowHeight,
    scrollPaddingStart: rowHeight,
    overscan: 8,
  });
  const selectedIndex = rows.findIndex((row) => row.id === selectedId);
  useEffect(() => {
    if (selectedIndex >= 0) virtualizer.scrollToIndex(selectedIndex);
  }, [selectedIndex, virtualizer]);
  const activeRow = active && active.column < columns.length ? rows[active.row] : undefined;
  const rowStyle = {
    gridTemplateColumns: `minmax(112px, 180px) repeat(${columns.length}, minmax(52px, 1fr))`,
    height: rowHeight,
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && active && activeRow) onSelect?.(activeRow.id, active.column);
    const move = ({ ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] } as const)[event.key];
    if (!move) return;
    event.preventDefault();
    const next = active
      ? { row: clamp(active.row + move[0], rows.length), column: clamp(active.column + move[1], columns.length) }
      : { row: 0, column: 0 };
    setActive(next);
    virtualizer.scrollToIndex(next.row);
  }

  return (
    <figure className={clsx('flex min-h-0 min-w-0 flex-col gap-2', className)}>
      <Legend
        items={[
          { label: legend.low, color: shade(0.1), shape: 'square' },
          { label: legend.high, color: shade(1), shape: 'square' },
          ...(legend.marked ? [{ label: legend.marked, color: 'var(--ink)' }] : []),
          ...(legend.alert ? [{ label: legend.alert, color: 'var(--bad)', shape: 'square' as const }] : []),
        ]}
      />
      <div
        ref={scroller}
        role="grid"
        aria-label={label}
        aria-rowcount={rows.length + 1}
        aria-describedby={id}
        tabIndex={0}
        onKeyDown={onKeyDown}
        className="min-h-0 overflow-auto text-xs"
      >
        <div
          className="relative"
          style={{ height: (rows.length + 1) * rowHeight, minWidth: 112 + columns.length * 54 }}
        >
          <div
            role="row"
            aria-rowindex={1}
            className="sticky top-0 z-10 grid items-center gap-0.5 bg-surface text-muted"
            style={rowStyle}
          >
            <div role="columnheader">{rowHeader}</div>
            {columns.map((name, index) => (
              <div
                key={index}
                role="columnheader"
                className={clsx('truncate text-center', index === selectedColumn && 'font-semibold text-ink')}
              >
                {name}
              </div>
            ))}
          </div>
          {virtualizer.getVirtualItems().map(({ index }) => {
            const row = rows[index];
            return (
              row && (
                <div
                  key={row.id}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-selected={index === selectedIndex}
                  className="absolute inset-x-0 grid gap-0.5 pb-0.5"
                  style={{ ...rowStyle, top: (index + 1) * rowHeight }}
                >
                  <div
                    role="rowheader"
                    className={clsx('truncate pr-2 leading-6', index === selectedIndex && 'font-semibold text-accent')}
                  >
                    {row.label}
                  </div>
                  {columns.map((_, column) => {
                    const { level, text, detail, marked, alert } = cell(index, column);
                    return (
                      <div
                        key={column}
                        role="gridcell"
                        aria-label={detail}
                        onPointerEnter={() => setActive({ row: index, column })}
                        onClick={() => onSelect?.(row.id, column)}
                        className={clsx(
                          'relative grid place-items-center rounded-sm',
                          alert && 'bg-bad-soft font-medium text-bad ring-1 ring-bad/50 ring-inset',
                          onSelect && 'cursor-pointer',
                          active?.row === index &&
                            active.column === column &&
                            'outline-1 -outline-offset-1 outline-ink',
                        )}
                        style={alert || level === null ? undefined : { background: shade(level) }}
                      >
                        {marked && <span className="absolute left-1.5 size-1.5 rounded-full bg-ink" />}
                        {text}
                      </div>
                    );
                  })}
                </div>
              )
            );
          })}
        </div>
      </div>
      <figcaption id={id} aria-live="polite" className="min-h-4 shrink-0 text-xs text-muted">
        {active && activeRow
          ? `${activeRow.label}, ${columns[active.column]}: ${cell(active.row, active.column).detail}`
          : 'Point at a cell, or use the arrow keys, to read it.'}
      </figcaption>
    </figure>
  );
}
