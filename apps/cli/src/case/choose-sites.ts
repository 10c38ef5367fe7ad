import type { Settings } from '@tideover/planner';
import { directDistance } from '@tideover/solver';
import type { DemandRecord, SiteRecord } from '@tideover/tables';
import { CommandError } from '../errors.ts';

const MOST_LISTED = 10;

/** The only one of `known`, or the one that the settings name. */
function chooseOne(key: 'product' | 'warehouse', named: string | undefined, known: string[]): string {
  const listed = `${known.slice(0, MOST_LISTED).join(', ')}${known.length > MOST_LISTED ? ', ...' : ''}`;
  if (named === undefined && known.length > 1)
    throw new CommandError(`There are ${known.length} ${key}s (${listed}). Name one as "${key}" in the settings.`);
  if (named !== undefined && !known.includes(named))
    throw new CommandError(`The settings name the ${key} "${named}", and the files have only ${listed}.`);
  return named ?? known[0]!;
}

/** Null when the files name no product. */
export function chooseProduct(settings: Settings, demand: DemandRecord[], sites: SiteRecord[]): string | null {
  const products = new Set([...demand, ...sites].flatMap(({ product }) => product ?? []));
  return products.size === 0 ? null : chooseOne('product', settings.product, [...products]);
}

/** The warehouse to plan from, and its customers: those that name it, and those that name none and are nearest to it. */
export function chooseSites(
  settings: Settings,
  records: SiteRecord[],
  product: string | null,
  path: string,
): { warehouse: SiteRecord; customers: (SiteRecord & { capacity: number })[] } {
  // A site's row for the product adds to its row for all products.
  const byId = new Map<string, SiteRecord>();
  for (const wanted of new Set([null, product]))
    for (const site of records)
      if ((site.product ?? null) === wanted) byId.set(site.id, { ...byId.get(site.id), ...site });
  const sites = [...byId.values()];
  const warehouses = sites.filter(({ id, type }) => type === 'warehouse' || (!type && id === settings.warehouse));
  if (warehouses.length === 0) throw new CommandError(`${path} has no warehouse. Give one site the type "warehouse".`);
  const ids = warehouses.map(({ id }) => id);
  const warehouse = byId.get(chooseOne('warehouse', settings.warehouse, ids))!;

  const nearestTo = (site: SiteRecord): SiteRecord =>
    warehouses.reduce((best, other) => (directDistance(other, site) < directDistance(best, site) ? other : best));
  const supplierOf = (site: SiteRecord): SiteRecord => {
    if (site.servedBy === undefined) return nearestTo(site);
    if (ids.includes(site.servedBy)) return byId.get(site.servedBy)!;
    throw new CommandError(`${path}: site ${site.id} is served by "${site.servedBy}", which is not a warehouse.`);
  };
  const customers = sites
    .filter((site) => !warehouses.includes(site) && supplierOf(site) === warehouse)
    .map((site) => {
      if (site.capacity === undefined) throw new CommandError(`${path}: site ${site.id} has no capacity.`);
      return { ...site, capacity: site.capacity };
    });
  return { warehouse, customers };
}
