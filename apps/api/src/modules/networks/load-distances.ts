import type { Database, Site } from '@tideover/db';
import { invalid } from '../../platform/refusal.ts';

/** The imported road distances between these sites, or undefined where they are to come from coordinates. */
export async function loadDistances(db: Database, sites: Site[]): Promise<number[][] | undefined> {
  const rows = await db.distanceRow.findMany({ where: { siteId: { in: sites.map((site) => site.id) } } });
  if (rows.length === 0) {
    requireCoordinates(sites);
    return undefined;
  }
  const indexOf = new Map(sites.map((site, index) => [site.id, index]));
  const matrix = sites.map((from) => sites.map((to): number => (from === to ? 0 : NaN)));
  for (const { siteId, toSiteIds, distances } of rows) {
    const row = matrix[indexOf.get(siteId)!]!;
    toSiteIds.forEach((id, column) => {
      const to = indexOf.get(id);
      if (to !== undefined) row[to] = distances[column]!;
    });
  }
  matrix.forEach((row, from) => {
    const to = row.findIndex(Number.isNaN);
    if (to < 0) return;
    throw invalid(`The distances lack the way from ${label(sites[from]!)} to ${label(sites[to]!)}. Import them again.`);
  });
  return matrix;
}

function requireCoordinates(sites: Site[]): void {
  const unplaced = sites.find((site) => site.lat === null && site.x === null);
  if (unplaced) throw invalid(`${label(unplaced)} has no coordinates. Give it some, or import distances.`);
  const [onGlobe, onPlane] = [sites.find((site) => site.lat !== null), sites.find((site) => site.x !== null)];
  if (onGlobe && onPlane) {
    throw invalid(`${label(onGlobe)} has lat and lon, but ${label(onPlane)} has x and y. Use one kind throughout.`);
  }
}

export function label(site: Site): string {
  return site.name === site.externalId ? `“${site.name}”` : `“${site.name}” (${site.externalId})`;
}
