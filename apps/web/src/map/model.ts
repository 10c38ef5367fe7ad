import type { LegendItem } from '@/charts/legend.tsx';
import type { TipContent } from '@/charts/tip.tsx';

/** A site has `lat` and `lon`, or `x` and `y`. One with neither is left off the map. */
export interface MapSite {
  id: string;
  name: string;
  lat?: number | null;
  lon?: number | null;
  x?: number | null;
  y?: number | null;
  warehouse?: boolean;
  /** A token such as `seriesColor(2)` or `var(--bad)`. */
  color?: string;
  /** Small and unlabelled, as for a site with no delivery. */
  quiet?: boolean;
  tip?: TipContent['rows'];
}

export interface MapRoute {
  id: string;
  label: string;
  /** In driving order, with the warehouse at both ends. */
  siteIds: readonly string[];
  color: string;
  tip?: TipContent['rows'];
}

export interface MapTransfer {
  id: string;
  label: string;
  fromId: string;
  toId: string;
  /** Only a possibility, and so drawn lightly. */
  foreseen?: boolean;
  tip?: TipContent['rows'];
}

export interface MapView {
  lon: number;
  lat: number;
  zoom: number;
}

export interface SiteMapProps {
  label: string;
  sites: readonly MapSite[];
  routes?: readonly MapRoute[];
  transfers?: readonly MapTransfer[];
  /** The ids of the sites to fit in view, where that is not all of them. */
  focus?: readonly string[];
  selectedSiteId?: string | null;
  /** The id of a route or a transfer. The others fade. */
  selectedRouteId?: string | null;
  onSelectSite?: (id: string | null) => void;
  onSelectRoute?: (id: string | null) => void;
  legend?: readonly LegendItem[];
  /** Give several maps one view and its setter, and they move together. */
  view?: MapView | null;
  onViewChange?: (view: MapView) => void;
  /** Sets the height. */
  className?: string;
}

export type Position = [lon: number, lat: number];

export interface Placement {
  positions: Map<string, Position>;
  bounds: [west: number, south: number, east: number, north: number];
  /** For x,y data: degrees for one unit. */
  planarScale?: number;
}

function boundsOf(positions: Iterable<Position>): Placement['bounds'] {
  const all = [...positions];
  if (all.length === 0) return [-60, -30, 60, 60];
  const lons = all.map(([lon]) => lon);
  const lats = all.map(([, lat]) => lat);
  return [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)];
}

/** Puts x,y data in a one-degree square at the equator, where the projection does not distort it. */
export function placeSites(sites: readonly MapSite[]): Placement {
  const pairs = (across: 'lon' | 'x', up: 'lat' | 'y'): [string, Position][] =>
    sites.flatMap(({ id, [across]: a, [up]: b }) =>
      a == null || b == null ? [] : [[id, [a, b]] as [string, Position]],
    );
  const geographic = new Map(pairs('lon', 'lat'));
  const planar = pairs('x', 'y');
  if (geographic.size > 0 || planar.length === 0)
    return { positions: geographic, bounds: boundsOf(geographic.values()) };
  const [left, bottom, right, top] = boundsOf(planar.map(([, position]) => position));
  const planarScale = 1 / (Math.max(right - left, top - bottom) || 1);
  const positions = new Map(
    planar.map(([id, [x, y]]): [string, Position] => [id, [(x - left) * planarScale, (y - bottom) * planarScale]]),
  );
  return { positions, bounds: boundsOf(positions.values()), planarScale };
}

export function focusOn(placement: Placement, ids: readonly string[] = []): Placement {
  const positions = ids.map((id) => placement.positions.get(id)).filter((position) => position !== undefined);
  return positions.length > 1 ? { ...placement, bounds: boundsOf(positions) } : placement;
}

export interface MapLine {
  id: string;
  label: string;
  color: string;
  transfer: boolean;
  faded: boolean;
  selected: boolean;
  path: Position[];
}

export function linesOf(
  { routes = [], transfers = [], selectedRouteId }: Pick<SiteMapProps, 'routes' | 'transfers' | 'selectedRouteId'>,
  { positions }: Placement,
): MapLine[] {
  const lines = [
    ...routes.map(({ id, label, color, siteIds }) => ({ id, label, color, siteIds, transfer: false })),
    ...transfers.map((each) => ({
      id: each.id,
      label: each.label,
      color: transferColor(each),
      siteIds: [each.fromId, each.toId],
      transfer: true,
    })),
  ];
  const anySelected = lines.some(({ id }) => id === selectedRouteId);
  return lines.map(({ siteIds, ...line }) => ({
    ...line,
    selected: line.id === selectedRouteId,
    faded: anySelected && line.id !== selectedRouteId,
    path: siteIds.map((id) => positions.get(id)).filter((position) => position !== undefined),
  }));
}

export function transferColor({ foreseen }: Pick<MapTransfer, 'foreseen'>): string {
  return foreseen ? 'var(--muted)' : 'var(--ink)';
}

export function siteColor({ color, warehouse, quiet }: MapSite): string {
  return color ?? (warehouse ? 'var(--ink)' : quiet ? 'var(--faint)' : 'var(--accent)');
}
