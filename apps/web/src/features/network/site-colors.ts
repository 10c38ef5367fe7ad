import type { LegendItem } from '@/charts/legend.tsx';
import { classLook } from '@/features/demand/demand-class.tsx';
import type { DemandClass } from '@/generated/graphql.ts';
import { seriesColor } from '@/lib/colors.ts';

export interface SiteForecast {
  demandClass?: DemandClass | null;
  meanDemand?: number | null;
  periodsOfCover?: number | null;
}

export const noForecast = { label: 'No forecast', color: 'var(--faint)' };

// Warm to cool, not red to green, so that the order survives colour blindness.
const coverBands = [
  { under: 1, label: 'Under 1', color: 'var(--bad)' },
  { under: 2, label: '1–2', color: seriesColor(1) },
  { under: 4, label: '2–4', color: seriesColor(4) },
  { under: Infinity, label: '4 or more', color: seriesColor(0) },
];

export function coverColor(forecast: SiteForecast | undefined): string {
  if (!forecast) return noForecast.color;
  // With no demand to expect, stock lasts for ever.
  const cover = forecast.periodsOfCover ?? Number.MAX_VALUE;
  return (coverBands.find(({ under }) => cover < under) ?? noForecast).color;
}

export function classOf(forecast: SiteForecast | undefined): LegendItem {
  return forecast ? classLook(forecast.demandClass) : noForecast;
}

export function coverLegend(periodUnit: string): LegendItem[] {
  return coverBands.map(({ label, color }, index) => ({
    color,
    label: index === 0 ? `${label} ${periodUnit}` : label,
  }));
}
