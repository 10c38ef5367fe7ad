import { seriesColor } from '@/lib/colors.ts';
import type { Format } from '@/lib/format.ts';
import type { MapRoute, MapSite } from '@/map/model.ts';
import { loadOf, type Route } from '../edit/draft.ts';
import type { Site } from './content.ts';

export const routeId = (index: number): string => `route ${index}`;

/** One period's routes as a map draws them, with each site in the colour of the route that serves it. */
export function drawRoutes(
  { warehouse, sites }: { warehouse: Site; sites: readonly Site[] },
  routes: readonly Pick<Route, 'stops'>[],
  format: Format,
): { sites: MapSite[]; routes: MapRoute[] } {
  const visits = new Map(
    routes.flatMap(({ stops }, index) => stops.map(({ site, quantity }) => [site, { quantity, index }] as const)),
  );
  const customers = sites.map(({ externalId: id, name, lat, lon, x, y }): MapSite => {
    const visit = visits.get(id);
    const delivery = visit
      ? { label: `Route ${visit.index + 1}`, value: format.quantity(visit.quantity) }
      : { label: 'Delivery', value: 'None' };
    return { id, name, lat, lon, x, y, color: visit && seriesColor(visit.index), quiet: !visit, tip: [delivery] };
  });
  return {
    sites: [{ ...warehouse, id: warehouse.externalId, warehouse: true }, ...customers],
    routes: routes.map((route, index) => ({
      id: routeId(index),
      label: `Route ${index + 1}`,
      color: seriesColor(index),
      siteIds: [warehouse.externalId, ...route.stops.map(({ site }) => site), warehouse.externalId],
      tip: [
        { label: 'Stops', value: format.number(route.stops.length) },
        { label: 'Load', value: format.quantity(loadOf(route)) },
      ],
    })),
  };
}
