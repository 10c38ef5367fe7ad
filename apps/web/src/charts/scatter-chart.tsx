'use client';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import type { LegendItem } from './legend.tsx';
import { type Axis, Plot } from './plot.tsx';

interface ScatterChartProps {
  label: string;
  points: readonly { id: string; label: string; x: number; y: number; color?: string }[];
  x: Axis;
  y: Axis;
  legend?: readonly LegendItem[];
  /** Cuts the plot in four. The labels run top left, top right, bottom left, bottom right. */
  quadrants?: { x: number; y: number; labels: readonly [string, string, string, string] };
  selectedId?: string | null;
  onSelect?: (id: string) => void;
  height?: number;
}

export function ScatterChart({
  label,
  points,
  x,
  y,
  legend,
  quadrants,
  selectedId,
  onSelect,
  height = 360,
}: ScatterChartProps): ReactNode {
  const format = useFormat();
  const marks = points
    .toSorted((a, b) => a.x - b.x)
    .map((point) => ({
      x: point.x,
      y: point.y,
      title: point.label,
      rows: [
        { label: x.label, value: (x.format ?? format.number)(point.x) },
        { label: y.label, value: (y.format ?? format.number)(point.y) },
      ],
      onSelect: onSelect && (() => onSelect(point.id)),
    }));
  const valuesOn = (side: 'x' | 'y'): number[] => [
    ...points.map((point) => point[side]),
    ...(quadrants ? [quadrants[side] * 0.75, quadrants[side] * 1.25] : []),
  ];

  return (
    <Plot
      label={label}
      height={height}
      snap="both"
      marks={marks}
      legend={legend}
      x={{ ...x, values: valuesOn('x') }}
      y={{ ...y, values: valuesOn('y') }}
    >
      {(scales) => (
        <>
          {quadrants && (
            <path
              d={`M${scales.x(quadrants.x)} ${scales.top}V${scales.bottom}M${scales.left} ${scales.y(quadrants.y)}H${scales.right}`}
              stroke="var(--faint)"
              strokeDasharray="4 3"
            />
          )}
          {points.map((point) => {
            const selected = point.id === selectedId;
            return (
              <circle
                key={point.id}
                cx={scales.x(point.x)}
                cy={scales.y(point.y)}
                r={selected ? 6 : points.length > 400 ? 2.5 : 4}
                fill={point.color ?? 'var(--accent)'}
                fillOpacity={0.85}
                stroke={selected ? 'var(--ink)' : 'var(--surface)'}
                strokeWidth={selected ? 2 : 0.75}
              />
            );
          })}
          {quadrants?.labels.map((name, corner) => (
            <text
              key={name}
              x={corner % 2 ? scales.right - 6 : scales.left + 6}
              y={corner < 2 ? scales.top + 15 : scales.bottom - 7}
              textAnchor={corner % 2 ? 'end' : 'start'}
              fontWeight={600}
              stroke="var(--surface)"
              strokeWidth={3}
              paintOrder="stroke"
            >
              {name}
            </text>
          ))}
        </>
      )}
    </Plot>
  );
}
