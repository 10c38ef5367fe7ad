import { Prisma, type Site, type SiteKind } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { conflict, notFound } from '../../platform/refusal.ts';
import { requireVersion } from '../../platform/validate.ts';
import { followRename } from '../scenarios/follow-rename.ts';
import { archiving, beginDataChange, recordNetworkChange } from './change-network.ts';
import { chooseOrAddProduct, chooseWarehouse } from './choose.ts';
import { siteById, sites } from './find.ts';
import { revisedSite, revisedStock, type SiteChanges } from './site-rules.ts';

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
    if (site.externalId !== before.externalId) await followRename(tx.db, before, site.externalId);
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
  const fields = revisedSite(before, changes);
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
    const stock = revisedStock(kind, held, changes.stockPoint);
    await tx.db.stockPoint.upsert({ where: { siteId_productId: key }, create: { ...key, ...stock }, update: stock });
  }
  return site;
}
