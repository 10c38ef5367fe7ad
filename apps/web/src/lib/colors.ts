const seriesCount = 8;

/** The colour of the nth route, plan or line. It is a CSS variable, so it follows the theme. */
export function seriesColor(index: number): string {
  return `var(--series-${(index % seriesCount) + 1})`;
}

/** The parts of a plan's cost, named and coloured alike on every page. */
export const costParts = [
  { id: 'routing', label: 'Routes', color: seriesColor(0) },
  { id: 'holding', label: 'Holding', color: seriesColor(4) },
  { id: 'transfers', label: 'Transfers', color: seriesColor(1) },
  { id: 'shortage', label: 'Lost sales', color: seriesColor(5) },
] as const;

export const demandClasses = [
  { id: 'SMOOTH', label: 'Smooth', color: seriesColor(2) },
  { id: 'ERRATIC', label: 'Erratic', color: seriesColor(1) },
  { id: 'INTERMITTENT', label: 'Intermittent', color: seriesColor(0) },
  { id: 'LUMPY', label: 'Lumpy', color: seriesColor(3) },
] as const;
