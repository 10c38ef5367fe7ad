'use client';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { type Axis, Plot } from './plot.tsx';

interface StackedBarsProps<Part extends string> {
  label: string;
  /** Such as `costParts`. */
  parts: readonly { id: Part; label: string; color: string }[];
  /** `low` and `high` are the range of the row's total. */
  rows: readonly { label: string; values: Record<NoInfer<Part>, number>; low?: number | null; high?: number | null }[];
  x: Axis;
  rangeLabel?: string;
  onSelect?: (rowIndex: number) => void;
}

const rowHeight = 40;
const barHeight = 16;
const longestLabel = 22;

/** One bar of parts for each row, with the range of its total beneath. */
export function StackedBars<Part extends string>({
  label,
  parts,
  rows,
  x,
  rangeLabel,
  onSelect,
}: StackedBarsProps<Part>): ReactNode {
  const format = useFormat();
  const write = x.format ?? format.number;
  const sum = (values: Record<Part, number>, count = parts.length): number =>
    parts.slice(0, count).reduce((total, { id }) => total + values[id], 0);
  const marks = rows.map(({ label, values, low, high }, index) => ({
    x: sum(values),
    y: index,
    title: label || 'All parts',
    rows: [
      ...parts.map(({ id, label, color }) => ({ label, color, value: write(values[id]) })),
      { label: 'Total', value: write(sum(values)) },
      ...(low != null && high != null
        ? [{ label: rangeLabel ?? 'Range', value: `${write(low)} to ${write(high)}` }]
        : []),
    ],
    onSelect: onSelect && (() => onSelect(index)),
  }));
  function rowLabel(index: number): string {
    const text = rows[index]?.label ?? '';
    return text.length > longestLabel ? `${text.slice(0, longestLabel - 1)}…` : text;
  }

  return (
    <Plot
      label={label}
      snap="y"
      height={rows.length * rowHeight + 48}
      marks={marks}
      x={{ ...x, zero: true, values: rows.flatMap(({ values, high }) => [sum(values), high ?? 0]) }}
      y={{
        label: '',
        values: [],
        domain: [rows.length - 0.5, -0.5],
        ticks: rows.map((_, index) => index),
        format: rowLabel,
      }}
      legend={[
        ...parts.map(({ label, color }) => ({ label, color, shape: 'square' as const })),
        ...(rangeLabel ? [{ label: rangeLabel, color: 'var(--ink)', shape: 'range' as const }] : []),
      ]}
    >
      {(scales) =>
        rows.map(({ values, low, high }, index) => (
          <g key={index} transform={`translate(0 ${scales.y(index) - barHeight / 2})`}>
            {parts.map(({ id, color }, at) => (
              <rect
                key={id}
                x={scales.x(sum(values, at))}
                width={Math.max(0, scales.x(values[id]) - scales.x(0) - 1)}
                height={barHeight}
                rx={2}
                fill={color}
              />
            ))}
            {low != null && high != null && (
              <path
                d={`M${scales.x(low)} ${barHeight + 3}v6m0 -3H${scales.x(high)}m0 -3v6`}
                fill="none"
                stroke="var(--ink)"
                strokeWidth={1.25}
              />
            )}
          </g>
        ))
      }
    </Plot>
  );
}
