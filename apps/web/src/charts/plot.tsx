'use client';
import { scaleLinear, scaleLog } from 'd3-scale';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useState } from 'react';
import { useFormat } from '@/lib/format.ts';
import { useSize } from '@/lib/use-size.ts';
import { Legend, type LegendItem } from './legend.tsx';
import { Tip, type TipContent } from './tip.tsx';

export interface Axis {
  /** With its unit: "Cost ($)". */
  label: string;
  /** Writes values in tips, and on the axis unless `tickFormat` is given. */
  format?: (value: number) => string;
  tickFormat?: (value: number) => string;
  domain?: readonly [number, number];
  ticks?: readonly number[];
  /** Starts at zero. */
  zero?: boolean;
  /** Ticks on whole numbers only. */
  integer?: boolean;
  log?: boolean;
}

/** A place in the data that has a tip, and that the pointer and the arrow keys can reach. */
export interface Mark extends TipContent {
  x: number;
  y: number;
  onSelect?: () => void;
}

export interface Scales {
  x: (value: number) => number;
  y: (value: number) => number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

interface PlotProps {
  /** Says what the chart shows, for those who cannot see it. */
  label: string;
  height?: number;
  x: Axis & { values: readonly number[] };
  y: Axis & { values: readonly number[] };
  legend?: readonly LegendItem[];
  marks: readonly Mark[];
  /** The direction in which the nearest mark is sought. */
  snap?: 'x' | 'y' | 'both';
  children: (scales: Scales) => ReactNode;
}

const characterWidth = 6.4;

function scaleFor(
  axis: PlotProps['x'],
  range: [number, number],
  tickCount: number,
  round: boolean,
): { at: (value: number) => number; ticks: readonly number[] } {
  const values = axis.values.filter((value) => Number.isFinite(value) && (!axis.log || value > 0));
  if (axis.zero || values.length === 0) values.push(axis.log ? 1 : 0);
  let low = values.reduce((a, b) => Math.min(a, b));
  let high = values.reduce((a, b) => Math.max(a, b));
  // A flat line gets its room below, so that a fill rate of 100% has no axis above it.
  if (low === high) [low, high] = low === 0 ? [0, 1] : [low - Math.abs(low) / 10, high];
  const scale = (axis.log ? scaleLog() : scaleLinear()).domain(axis.domain ?? [low, high]).range(range);
  if (!axis.domain && round && !axis.log) scale.nice(tickCount);
  const ticks = scale
    .ticks(tickCount)
    .filter((tick) => (!axis.integer || Number.isInteger(tick)) && (!axis.log || /^[125]/.test(tick.toExponential())));
  return { at: scale, ticks: axis.ticks ?? ticks };
}

/** The frame that all charts share: scales, axes, legend, and tips by pointer or keyboard. */
export function Plot({ label, height = 240, x, y, legend, marks, snap = 'x', children }: PlotProps): ReactNode {
  const format = useFormat();
  const [measure, { width }] = useSize();
  const [activeIndex, setActiveIndex] = useState<number | null>(null);
  const active = activeIndex === null ? undefined : marks[activeIndex];
  const writeX = x.tickFormat ?? x.format ?? format.compact;
  const writeY = y.tickFormat ?? y.format ?? format.compact;
  const widest = (ticks: readonly number[], write: (value: number) => string): number =>
    Math.max(1, ...ticks.map((tick) => write(tick).length)) * characterWidth;

  const top = 8;
  const bottom = height - (x.label ? 40 : 24);
  const vertical = scaleFor(y, [bottom, top], Math.max(2, Math.floor(height / 56)), true);
  const left = widest(vertical.ticks, writeY) + 12;
  const right = width - 14;
  const horizontal = scaleFor(x, [left, right], Math.max(2, Math.floor(width / 100)), snap !== 'x');
  const stride = Math.max(
    1,
    Math.ceil((horizontal.ticks.length * (widest(horizontal.ticks, writeX) + 14)) / Math.max(1, right - left)),
  );
  const scales = { x: horizontal.at, y: vertical.at, left, right, top, bottom };

  function nearest(event: MouseEvent<HTMLElement>): number {
    const box = event.currentTarget.getBoundingClientRect();
    const distances = marks.map((mark) =>
      Math.hypot(
        snap === 'y' ? 0 : scales.x(mark.x) - event.clientX + box.left,
        snap === 'x' ? 0 : scales.y(mark.y) - event.clientY + box.top,
      ),
    );
    return distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (step) setActiveIndex(((activeIndex ?? (step > 0 ? -1 : 0)) + step + marks.length) % marks.length);
    else if (event.key === 'Enter') active?.onSelect?.();
    else if (event.key === 'Escape') setActiveIndex(null);
    else return;
    event.preventDefault();
  }

  return (
    <figure className="flex min-w-0 flex-col gap-2">
      <div className="flex flex-wrap justify-between gap-x-6 gap-y-1">
        <span className="text-xs text-muted">{y.label}</span>
        {legend && <Legend items={legend} />}
      </div>
      <div
        ref={measure}
        role="group"
        aria-roledescription="chart"
        aria-label={`${label}. Arrow keys read its values.`}
        tabIndex={0}
        className="relative rounded"
        style={{ height, cursor: active?.onSelect && 'pointer' }}
        onPointerMove={(event) => setActiveIndex(nearest(event))}
        onPointerLeave={(event) => event.pointerType === 'mouse' && setActiveIndex(null)}
        onBlur={() => setActiveIndex(null)}
        onClick={(event) => {
          setActiveIndex(nearest(event));
          marks[nearest(event)]?.onSelect?.();
        }}
        onKeyDown={onKeyDown}
      >
        {width > 0 && (
          <svg
            aria-hidden
            width={width}
            height={height}
            className="absolute overflow-visible text-[0.6875rem]"
            fill="var(--muted)"
          >
            {vertical.ticks.map((tick) => (
              <g key={tick} transform={`translate(0 ${Math.round(scales.y(tick)) + 0.5})`}>
                {snap !== 'y' && (
                  <line x1={left} x2={right} stroke={tick === 0 ? 'var(--line-strong)' : 'var(--line)'} />
                )}
                <text x={left - 8} dy="0.32em" textAnchor="end">
                  {writeY(tick)}
                </text>
              </g>
            ))}
            {horizontal.ticks
              .filter((_, index) => index % stride === 0)
              .map((tick) => (
                <g key={tick} transform={`translate(${Math.round(scales.x(tick)) + 0.5} 0)`}>
                  <line
                    y1={snap === 'y' ? top : bottom}
                    y2={bottom + 4}
                    stroke={snap === 'y' ? 'var(--line)' : 'var(--line-strong)'}
                  />
                  <text
                    y={bottom + 17}
                    textAnchor={scales.x(tick) + widest([tick], writeX) / 2 > width + 8 ? 'end' : 'middle'}
                  >
                    {writeX(tick)}
                  </text>
                </g>
              ))}
            <text x={(left + right) / 2} y={height - 3} textAnchor="middle" className="text-xs">
              {x.label}
            </text>
            {children(scales)}
            {active && snap === 'x' && (
              <line x1={scales.x(active.x)} x2={scales.x(active.x)} y1={top} y2={bottom} stroke="var(--faint)" />
            )}
            {active && snap === 'both' && (
              <circle
                cx={scales.x(active.x)}
                cy={scales.y(active.y)}
                r={7}
                fill="none"
                stroke="var(--ink)"
                strokeWidth={1.5}
              />
            )}
          </svg>
        )}
        <div aria-live="polite">
          {active && (
            <Tip
              title={active.title}
              rows={active.rows}
              at={{ x: scales.x(active.x), y: scales.y(active.y) }}
              within={{ width, height }}
            />
          )}
        </div>
      </div>
    </figure>
  );
}

export interface Reference {
  value: number;
  label: string;
}

/** A labelled level across a plot, such as a capacity or a target. */
export function ReferenceLine({ value, label, scales }: Reference & { scales: Scales }): ReactNode {
  const y = scales.y(value);
  return (
    <>
      <line x1={scales.left} x2={scales.right} y1={y} y2={y} stroke="var(--faint)" strokeDasharray="4 3" />
      <text x={scales.left + 4} y={y - 5} stroke="var(--surface)" strokeWidth={3} paintOrder="stroke">
        {label}
      </text>
    </>
  );
}
