import type { OutlineSite } from '../scenarios/freeze-case.ts';
import type { ExportedPlan } from './plan-tables.ts';

/** Sites as points, and routes and transfers as straight lines. A network on a plane keeps its x and y. */
export function planGeoJson({ name, content, outline }: ExportedPlan): object {
  const sites = [outline.warehouse, ...outline.sites];
  const positions = new Map(sites.map((site) => [site.externalId, positionOf(site)]));
  const feature = (ids: string[], properties: object): object => {
    const points = ids.map((id) => positions.get(id));
    const shape =
      ids.length === 1 ? { type: 'Point', coordinates: points[0] } : { type: 'LineString', coordinates: points };
    return { type: 'Feature', geometry: points.every(Boolean) ? shape : null, properties };
  };
  const home = outline.warehouse.externalId;
  const features = [
    ...sites.map(({ externalId: id, name, capacity, stock }) =>
      feature([id], { kind: id === home ? 'warehouse' : 'customer', id, name, capacity, stock }),
    ),
    ...content.periods.flatMap(({ startsOn, routes, transfers }, t) => [
      ...routes.map(({ stops, load, distance, cost }, index) =>
        feature([home, ...stops.map(({ site }) => site), home], {
          kind: 'route',
          period: t + 1,
          startsOn,
          route: index + 1,
          load,
          distance,
          cost,
          stops: stops.map(({ site, quantity }) => ({ site, quantity })),
        }),
      ),
      ...transfers.map((transfer) =>
        feature([transfer.from, transfer.to], { kind: 'transfer', period: t + 1, startsOn, ...transfer }),
      ),
    ]),
  ];
  return { type: 'FeatureCollection', name, features };
}

function positionOf({ lat, lon, x, y }: OutlineSite): number[] | undefined {
  if (lat !== undefined && lon !== undefined) return [lon, lat];
  return x !== undefined && y !== undefined ? [x, y] : undefined;
}
