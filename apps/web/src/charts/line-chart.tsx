'use client';
import type { ReactNode } from 'react';
import { seriesColor } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { type Axis, type Mark, Plot, type Reference, ReferenceLine, type Scales } from './plot.tsx';

export interface LinePoint {
  x: number;
  y: number;
  /** The edges of a band around the line. */
  low?: number | null;
  high?: number | null;
}

export interface LineSeries {
  label: string;
  /** In order of x. */
  points: readonly LinePoint[];
  color?: string;
  dashed?: boolean;
  /** Holds each value until the next. */
  step?: boolean;
  dots?: boolean;
}

interface LineChartProps {
  label: string;
  series: readonly LineSeries[];
  x: Axis;
  y: Axis;
  /** Names the bands in the legend: "90% range". */
  bandLabel?: string;
  references?: readonly Reference[];
  height?: number;
  onSelect?: (seriesIndex: number, pointIndex: number) => void;
}

function linePath({ points, step }: LineSeries, { x, y }: Scales): string {
  return points
    .map((point, index) =>
      step && index > 0 ? `H${x(point.x)}V${y(point.y)}` : `${index > 0 ? 'L' : 'M'}${x(point.x)} ${y(point.y)}`,
    )
    .join('');
}

function bandOutline(points: readonly LinePoint[], { x, y }: Scales): string {
  const banded = points.filter((point) => point.low != null && point.high != null);
  const edge = (side: 'low' | 'high'): string[] => banded.map((point) => `${x(point.x)},${y(point[side] ?? point.y)}`);
  return [...edge('high'), ...edge('low').reverse()].join(' ');
}

export function LineChart({
  label,
  series,
  x,
  y,
  bandLabel,
  references = [],
  height,
  onSelect,
}: LineChartProps): ReactNode {
  const format = useFormat();
  const writeX = x.format ?? format.number;
  const writeY = y.format ?? format.number;
  const lines = series.map((line, index) => ({
    ...line,
    color: line.color ?? (series.length === 1 ? 'var(--accent)' : seriesColor(index)),
  }));
  const points = lines.flatMap((line) => line.points);
  const describe = ({ y, low, high }: LinePoint): string =>
    writeY(y) + (low != null && high != null ? ` (${writeY(low)} to ${writeY(high)})` : '');

  function markAt(point: LinePoint): Mark {
    const rows = lines.flatMap(({ label, color, points }) =>
      points
        .filter(({ x }) => x === point.x)
        .slice(-1)
        .map((found) => ({ label, color, value: describe(found) })),
    );
    return { x: point.x, y: point.y, title: writeX(point.x), rows };
  }
  const marks = onSelect
    ? lines.flatMap((line, lineIndex) =>
        line.points.map((point, index) => ({ ...markAt(point), onSelect: () => onSelect(lineIndex, index) })),
      )
    : [...new Map(points.map((point) => [point.x, point])).values()].sort((a, b) => a.x - b.x).map(markAt);

  return (
    <Plot
      label={label}
      height={height}
      marks={marks}
      snap={onSelect ? 'both' : 'x'}
      x={{ ...x, values: points.map((point) => point.x) }}
      y={{
        ...y,
        values: [
          ...points.flatMap((point) => [point.y, point.low ?? point.y, point.high ?? point.y]),
          ...references.map(({ value }) => value),
        ],
      }}
      legend={[
        ...lines.map(({ label, color, dashed }) => ({
          label,
          color,
          shape: dashed ? ('dashed' as const) : ('line' as const),
        })),
        ...(bandLabel ? [{ label: bandLabel, color: lines[0]?.color ?? 'var(--faint)', shape: 'band' as const }] : []),
      ]}
    >
      {(scales) => (
        <>
          {references.map((reference) => (
            <ReferenceLine key={reference.label} {...reference} scales={scales} />
          ))}
          {lines.map((line, index) => (
            <g key={index} fill={line.color}>
              <polygon points={bandOutline(line.points, scales)} opacity={0.14} />
              <path
                d={linePath(line, scales)}
                fill="none"
                stroke={line.color}
                strokeWidth={1.75}
                strokeLinejoin="round"
                strokeDasharray={line.dashed ? '5 4' : undefined}
              />
              {(line.dots || onSelect || line.points.length === 1) &&
                line.points.map((point, at) => (
                  <circle key={at} cx={scales.x(point.x)} cy={scales.y(point.y)} r={3.5} stroke="var(--surface)" />
                ))}
            </g>
          ))}
        </>
      )}
    </Plot>
  );
}
