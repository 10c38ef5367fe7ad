'use client';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { type Axis, Plot, type Reference, ReferenceLine } from './plot.tsx';

interface FanChartProps {
  label: string;
  /** One bar a period. Null is unknown, not zero. */
  history: readonly { label: string; value: number | null }[];
  /** The periods after the history. Each has one band for each of `bandLabels`, widest first. */
  forecast?: readonly { label: string; mean: number; bands: readonly { low: number; high: number }[] }[];
  bandLabels?: readonly string[];
  historyLabel?: string;
  xLabel: string;
  y: Axis;
  references?: readonly Reference[];
  height?: number;
}

const accent = 'var(--accent)';

/** History as bars, and the forecast after it as a fan. */
export function FanChart({
  label,
  history,
  forecast = [],
  bandLabels = [],
  historyLabel = 'Demand',
  xLabel,
  y,
  references = [],
  height,
}: FanChartProps): ReactNode {
  const format = useFormat();
  const write = y.format ?? format.number;
  const labels = [...history, ...forecast].map((period) => period.label);
  const first = history.length;
  const marks = [
    ...history.map(({ label, value }, x) => ({
      x,
      y: value ?? 0,
      title: label,
      rows: [{ label: historyLabel, value: value === null ? 'Unknown' : write(value) }],
    })),
    ...forecast.map(({ label, mean, bands }, index) => ({
      x: first + index,
      y: mean,
      title: label,
      rows: [
        { label: 'Expected', value: write(mean) },
        ...bands.map(({ low, high }, band) => ({
          label: bandLabels[band] ?? 'Range',
          value: `${write(low)} to ${write(high)}`,
        })),
      ],
    })),
  ];
  const highs = forecast.flatMap(({ bands }) => bands.map(({ high }) => high));

  return (
    <Plot
      label={label}
      height={height}
      marks={marks}
      x={{
        label: xLabel,
        values: [],
        domain: [-0.5, labels.length - 0.5],
        integer: true,
        format: (index) => labels[index] ?? '',
      }}
      y={{
        ...y,
        zero: true,
        values: [...marks.map((mark) => mark.y), ...highs, ...references.map(({ value }) => value)],
      }}
      legend={[
        { label: historyLabel, color: 'var(--faint)', shape: 'square' },
        ...(forecast.length > 0 ? [{ label: 'Expected', color: accent, shape: 'line' as const }] : []),
        ...bandLabels.map((label, band) => ({
          label,
          shape: 'square' as const,
          color: `color-mix(in srgb, ${accent} ${100 * (1 - 0.82 ** (band + 1))}%, transparent)`,
        })),
      ]}
    >
      {(scales) => {
        const slot = scales.x(1) - scales.x(0);
        const barWidth = Math.min(32, Math.max(1, slot * 0.7));
        const steps = (values: number[]): string[] =>
          values.flatMap((value, index) =>
            [-0.5, 0.5].map((side) => `${scales.x(first + index + side)},${scales.y(value)}`),
          );
        const edge = (band: number, side: 'low' | 'high'): string[] =>
          steps(forecast.map(({ bands, mean }) => bands[band]?.[side] ?? mean));
        return (
          <>
            {history.map(({ value }, index) =>
              value ? (
                <rect
                  key={index}
                  x={scales.x(index) - barWidth / 2}
                  y={scales.y(Math.max(0, value))}
                  width={barWidth}
                  height={Math.abs(scales.y(0) - scales.y(value))}
                  rx={1}
                  fill="var(--faint)"
                />
              ) : null,
            )}
            {bandLabels.map((name, band) => (
              <polygon
                key={name}
                points={[...edge(band, 'high'), ...edge(band, 'low').reverse()].join(' ')}
                fill={accent}
                opacity={0.18}
              />
            ))}
            <polyline
              points={steps(forecast.map(({ mean }) => mean)).join(' ')}
              fill="none"
              stroke={accent}
              strokeWidth={2}
            />
            {forecast.length > 0 && (
              <line
                x1={scales.x(first - 0.5)}
                x2={scales.x(first - 0.5)}
                y1={scales.top}
                y2={scales.bottom}
                stroke="var(--line-strong)"
              />
            )}
            {references.map((reference) => (
              <ReferenceLine key={reference.label} {...reference} scales={scales} />
            ))}
          </>
        );
      }}
    </Plot>
  );
}
