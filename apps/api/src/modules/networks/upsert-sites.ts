import type { Product, Site, SiteKind } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { limitExceeded, Refusal } from '../../platform/refusal.ts';
import { Catalogue, type SiteRow } from '../imports/catalogue.ts';
import { lockNetwork, raiseRevision, recordNetworkChange } from './change-network.ts';
import { chooseOrAddProduct, chooseWarehouse } from './choose.ts';
import { siteById } from './find.ts';
import { revisedSite, revisedStock, type SiteChanges } from './site-rules.ts';

const MAX_UPSERT = 5000;

type Entry = SiteChanges & { externalId: string; kind?: SiteKind | null };

/** Sites that are sent as they already are leave the network's revision alone, so a nightly sync outdates no plan. */
export function upsertSites(ctx: Context, input: { networkId: string; sites: Entry[] }): Promise<Site[]> {
  return ctx.transaction(async (tx) => {
    const network = await lockNetwork(tx, input.networkId);
    if (input.sites.length > MAX_UPSERT) throw limitExceeded(`Send at most ${MAX_UPSERT} sites at once.`, 'sites');
    const catalogue = await Catalogue.load(tx.db, network.id);
    const warehouseWith = once((id) => chooseWarehouse(tx, network.id, id));
    const productWith = once((id) => chooseOrAddProduct(tx, network.id, id));

    const written: SiteRow[] = [];
    for (const [index, entry] of input.sites.entries()) {
      try {
        if (entry.warehouseId != null) await warehouseWith(entry.warehouseId);
        written.push(mergeEntry(catalogue, entry, entry.stockPoint && (await productWith(entry.stockPoint.productId))));
      } catch (error) {
        throw error instanceof Refusal ? placedUnder(`sites.${index}`, error) : error;
      }
    }

    const changes = await catalogue.write(tx.db);
    if (changes.Site.length + changes.StockPoint.length > 0) {
      await raiseRevision(tx, network);
      await recordNetworkChange(tx, network, 'site.updated', `added or changed ${written.length} sites`);
    }
    return Promise.all(written.map(({ id }) => siteById.existing(tx, id)));
  });
}

function mergeEntry(catalogue: Catalogue, entry: Entry, product?: Product | null): SiteRow {
  const held = catalogue.sites.get(entry.externalId.trim());
  const kind = entry.kind ?? held?.kind ?? 'CUSTOMER';
  const values = { ...revisedSite(held, entry), kind };
  const site = held ?? catalogue.sites.add({ ...values, networkId: catalogue.networkId });
  catalogue.sites.update(site, values);
  if (product) {
    const point = catalogue.stockPoint(site, product);
    catalogue.stockPoints.update(point, revisedStock(kind, point, entry.stockPoint!));
  }
  return site;
}

type Choose<Row> = (id?: string | null) => Promise<Row>;

function once<Row>(choose: Choose<Row>): Choose<Row> {
  const chosen = new Map<string | null | undefined, Promise<Row>>();
  return (id) => chosen.get(id) ?? chosen.set(id, choose(id)).get(id)!;
}

function placedUnder(path: string, { errors }: Refusal): Refusal {
  return new Refusal(errors.map((each) => ({ ...each, field: each.field ? `${path}.${each.field}` : path })));
}
