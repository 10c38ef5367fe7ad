import type { Site, StockPoint } from '@tideover/db';
import type { GraphQLResolveInfo } from 'graphql';
import type { Context } from '../../platform/context.ts';
import { argumentOf, fieldsAt } from '../../platform/graphql/look-ahead.ts';
import { stockPointsOfSite } from './find.ts';

/** Other modules list here, by field name, how to load a field of many stock points in advance. */
export const stockPointPreloads = new Map<string, (ctx: Context, points: StockPoint[]) => Promise<void>>();

/** Keyed by the row, which is read anew for each page, so nothing here can go stale. */
const preloaded = new WeakMap<Site, StockPoint[]>();

/** Loads what the query will ask of a page's sites. GraphQL builds a row far faster when none of its fields waits. */
export async function preloadSites(ctx: Context, sites: Site[], info: GraphQLResolveInfo): Promise<void> {
  const fields = fieldsAt(info, info.fieldNodes, 'nodes', 'stockPoint');
  if (fields.length === 0) return;
  const lists = await Promise.all(sites.map(({ id }) => stockPointsOfSite(ctx, id)));
  sites.forEach((site, index) => preloaded.set(site, lists[index]!));
  for (const field of fields) {
    const productId = argumentOf(info, field, 'productId');
    const points = lists.flatMap((list) => ofProduct(list, productId) ?? []);
    for (const [name, preload] of stockPointPreloads) {
      // After a failure the field loads by itself, and so reports the error at its own place.
      if (fieldsAt(info, [field], name).length > 0) await preload(ctx, points).catch(() => undefined);
    }
  }
}

export function stockPointOf(
  ctx: Context,
  site: Site,
  productId?: string | null,
): StockPoint | undefined | Promise<StockPoint | undefined> {
  const known = preloaded.get(site);
  if (known) return ofProduct(known, productId);
  return stockPointsOfSite(ctx, site.id).then((points) => ofProduct(points, productId));
}

function ofProduct(points: StockPoint[], productId: unknown): StockPoint | undefined {
  return points.find((point) => !productId || point.productId === productId);
}
