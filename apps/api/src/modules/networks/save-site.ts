import { Prisma, type Site, type SiteKind } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { conflict, limitExceeded, notFound, Refusal } from '../../platform/refusal.ts';
import { requireVersion, validate } from '../../platform/validate.ts';
import { archiving, beginDataChange, recordNetworkChange } from './change-network.ts';
import { chooseOrAddProduct, chooseWarehouse } from './choose.ts';
import { siteById, sites } from './find.ts';
import { siteSchema, stockSchema, type StockFields } from './site-rules.ts';

const MAX_UPSERT = 5000;

/** A field left out stays as it is; null clears it. */
export interface SiteChanges {
  externalId?: string | null;
  name?: string | null;
  lat?: number | null;
  lon?: number | null;
  x?: number | null;
  y?: number | null;
  serviceMinutes?: number | null;
  openPeriods?: number[] | null;
  warehouseId?: string | null;
  stockPoint?: (StockFields & { productId?: string | null }) | null;
}

export function createSite(ctx: Context, kind: SiteKind, input: SiteChanges & { networkId: string }): Promise<Site> {
  return ctx.transaction(async (tx) => {
    const network = await beginDataChange(tx, input.networkId);
    const site = await writeSite(tx, network.id, kind, null, input);
    await recordNetworkChange(tx, network, 'site.created', `added the site “${site.name}”`);
    return site;
  });
}

export function updateSite(
  ctx: Context,
  kind: SiteKind,
  input: SiteChanges & { siteId: string; version?: number | null },
): Promise<Site> {
  return ctx.transaction(async (tx) => {
    const network = await beginDataChange(tx, (await requireKind(tx, input.siteId, kind)).networkId);
    const before = await siteById.existing(tx, input.siteId);
    requireVersion(before.version, input.version, 'site');
    const site = await writeSite(tx, network.id, kind, before, input);
    await recordNetworkChange(tx, network, 'site.updated', `changed the site “${site.name}”`);
    return site;
  });
}

export function archiveSite(
  ctx: Context,
  kind: SiteKind,
  input: { siteId: string; restore?: boolean | null },
): Promise<Site> {
  return ctx.transaction(async (tx) => {
    const { id, networkId, name } = await requireKind(tx, input.siteId, kind);
    const network = await beginDataChange(tx, networkId);
    const { archivedAt, verb } = archiving(input.restore);
    await recordNetworkChange(tx, network, `site.${verb}`, `${verb} the site “${name}”`);
    return tx.db.site.update({ where: { id }, data: { archivedAt, version: { increment: 1 } } });
  });
}

export function upsertSites(
  ctx: Context,
  input: { networkId: string; sites: (SiteChanges & { externalId: string; kind?: SiteKind | null })[] },
): Promise<Site[]> {
  return ctx.transaction(async (tx) => {
    const network = await beginDataChange(tx, input.networkId);
    if (input.sites.length > MAX_UPSERT) throw limitExceeded(`Send at most ${MAX_UPSERT} sites at once.`, 'sites');
    const existing = await tx.db.site.findMany({ where: { networkId: network.id } });
    const known = new Map(existing.map((site) => [site.externalId, site]));
    const written: Site[] = [];
    for (const [index, changes] of input.sites.entries()) {
      const before = known.get(changes.externalId.trim()) ?? null;
      const kind = changes.kind ?? before?.kind ?? 'CUSTOMER';
      const site = await writeSite(tx, network.id, kind, before, changes).catch(placeUnder(`sites.${index}`));
      known.set(site.externalId, site);
      written.push(site);
    }
    await recordNetworkChange(tx, network, 'site.updated', `added or changed ${written.length} sites`);
    return written;
  });
}

async function requireKind(tx: Context, id: string, kind: SiteKind): Promise<Site> {
  const site = await sites.require(tx, id, 'edit');
  if (site.kind !== kind) throw notFound(`This site is not a ${kind.toLowerCase()}.`, 'siteId');
  return site;
}

async function writeSite(
  tx: Context,
  networkId: string,
  kind: SiteKind,
  before: Site | null,
  changes: SiteChanges,
): Promise<Site> {
  const fields = validate(siteSchema, { name: changes.externalId, ...before, ...changes });
  const { externalId } = fields;
  if (externalId !== before?.externalId && (await tx.db.site.findFirst({ where: { networkId, externalId } }))) {
    throw conflict(`The network already has a site with the id “${externalId}”.`, 'externalId');
  }
  if (changes.warehouseId != null) await chooseWarehouse(tx, networkId, changes.warehouseId);
  const data = { ...fields, kind, openPeriods: fields.openPeriods ?? Prisma.DbNull };
  const site = before
    ? await tx.db.site.update({ where: { id: before.id }, data: { ...data, version: { increment: 1 } } })
    : await tx.db.site.create({ data: { ...data, networkId } });

  if (changes.stockPoint) {
    const product = await chooseOrAddProduct(tx, networkId, changes.stockPoint.productId);
    const key = { siteId: site.id, productId: product.id };
    const held = await tx.db.stockPoint.findUnique({ where: { siteId_productId: key } });
    const stock = validate(stockSchema(kind, held), { ...held, ...changes.stockPoint }, 'stockPoint');
    await tx.db.stockPoint.upsert({ where: { siteId_productId: key }, create: { ...key, ...stock }, update: stock });
  }
  return site;
}

function placeUnder(path: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.errors.map((each) => ({ ...each, field: each.field ? `${path}.${each.field}` : path })));
  };
}
