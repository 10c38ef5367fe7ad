import type { Network, Upload } from '@tideover/db';
import { requireActor } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { inFilesTurn, inThread } from '../../platform/jobs/in-thread.ts';
import { invalid, limitExceeded, notFound } from '../../platform/refusal.ts';
import { fromJson, toJson } from '../../platform/stored.ts';
import { beginDataChange, recordNetworkChange } from '../networks/change-network.ts';
import { networks } from '../networks/find.ts';
import { Catalogue } from './catalogue.ts';
import { importById, uploads, type ImportRow } from './find.ts';
import { mergeDemand, placeDemand, retireTotals, type PlacedSeries } from './merge-demand.ts';
import { mergeDistances } from './merge-distances.ts';
import { mergeSites } from './merge-sites.ts';
import { mergeStock } from './merge-stock.ts';
import { nameProducts } from './name-products.ts';
import type { ReadOrder, ReadTable, TableRequest } from './read-task.ts';
import { hasErrors, refusalOf, total, type ImportReport } from './report.ts';
import { cleanFileName, decodeBase64, loadUpload, progressOf } from './uploads.ts';

export const IMPORT_TIMEOUT_MS = 15 * 60_000;
const MAX_TABLES = 30;
/** Reading's share of the progress bar. */
const READING = 0.3;

export interface ImportOrder {
  networkId: string;
  uploadId?: string | null;
  fileName?: string | null;
  base64?: string | null;
  /** Absent: every table that can be recognised. */
  tables?: TableRequest[];
}

type Progress = (done: number) => void;

/** Rolls the transaction back when there is nothing to keep, so that not even the network's revision moves. */
class Discard extends Error {}

/** Reports what importing would do, faults included, and changes nothing. */
export async function previewImport(ctx: Context, order: ImportOrder): Promise<ImportReport> {
  return (await run(ctx, order, false)).report;
}

/** Imports every table of the order, or nothing. A file that changes nothing leaves no import behind. */
export async function importFile(
  ctx: Context,
  order: ImportOrder,
): Promise<{ report: ImportReport; import: ImportRow | null }> {
  const { report, importId, tables } = await run(ctx, order, true);
  if (hasErrors(report)) throw refusalOf(report);
  await rememberMappings(ctx, order.networkId, tables);
  return { report, import: await importById(ctx, importId) };
}

async function run(
  ctx: Context,
  order: ImportOrder,
  keep: boolean,
): Promise<{ report: ImportReport; tables: ReadTable[]; importId?: string }> {
  const network = await networks.require(ctx, order.networkId, 'edit');
  if (order.tables?.length === 0) throw invalid('Name a table, or leave this out to import all.', 'tables');
  if ((order.tables?.length ?? 0) > MAX_TABLES)
    throw limitExceeded(`Import at most ${MAX_TABLES} tables at once.`, 'tables');
  const upload = await uploadOf(ctx, network, order);
  const progress = upload ? progressOf(ctx, network.teamId, upload) : (): void => undefined;

  return inFilesTurn(async () => {
    progress(0);
    const bytes = upload ? await loadUpload(ctx, upload) : decodeBase64(order.base64!);
    const tables = await read(ctx, network, bytes, order.tables, (done) => progress(READING * done));
    const report = {
      fileName: cleanFileName(order.fileName ?? upload?.fileName ?? ''),
      tables: tables.map((table) => table.report),
    };
    try {
      if (hasErrors(report)) return { report, tables };
      const merging = (tx: Context): Promise<string> =>
        merge(tx, network.id, tables, report, keep, (done) => progress(READING + (0.99 - READING) * done));
      return { report, tables, importId: await ctx.transaction(merging, IMPORT_TIMEOUT_MS) };
    } catch (error) {
      if (error instanceof Discard) return { report, tables };
      throw error;
    } finally {
      progress(1);
    }
  });
}

async function uploadOf(
  ctx: Context,
  network: Network,
  { uploadId, base64 }: ImportOrder,
): Promise<Upload | undefined> {
  if ((uploadId == null) === (base64 == null)) throw invalid('Give either `base64` or `uploadId`.', 'base64');
  if (uploadId == null) return undefined;
  const upload = await uploads.find(ctx, uploadId);
  if (upload?.networkId !== network.id)
    throw notFound('The network has no such upload, or it has expired. Send the file again.', 'uploadId');
  return upload;
}

async function read(
  ctx: Context,
  { id: networkId }: Network,
  bytes: Uint8Array,
  tables: TableRequest[] | undefined,
  progress: Progress,
): Promise<ReadTable[]> {
  const sites = await ctx.db.site.findMany({
    where: { networkId, archivedAt: null },
    select: { externalId: true, kind: true },
  });
  const mappings = await ctx.db.importMapping.findMany({ where: { networkId } });
  const order: ReadOrder = {
    bytes,
    tables,
    remembered: Object.fromEntries(
      mappings.map(({ kind, mapping }) => [kind, fromJson<Record<string, string>>(mapping)]),
    ),
    sites: sites.map(({ externalId, kind }) => ({ externalId, isCustomer: kind === 'CUSTOMER' })),
  };
  return inThread<ReadTable[]>(new URL('./read-task.js', import.meta.url), order, progress);
}

async function merge(
  tx: Context,
  networkId: string,
  tables: ReadTable[],
  report: ImportReport,
  keep: boolean,
  progress: Progress,
): Promise<string> {
  const network = await beginDataChange(tx, networkId);
  const catalogue = await Catalogue.load(tx.db, networkId);
  const demand = await mergeCatalogue(tx, catalogue, tables);
  if (hasErrors(report)) throw new Discard();

  let importId: string | undefined;
  if (keep) {
    const changes = toJson(await catalogue.write(tx.db));
    const data = { networkId, fileName: report.fileName, authorName: requireActor(tx).name, report: {}, changes };
    importId = (await tx.db.import.create({ data, select: { id: true } })).id;
  }
  const bulky = tables.filter(({ content }) => content.kind === 'demand' || content.kind === 'distances');
  for (const [index, table] of bulky.entries()) {
    const share: Progress = (done) => progress((index + done) / bulky.length);
    if (table.content.kind === 'distances')
      await mergeDistances(tx.db, catalogue, table.content.distances, table.report, importId, share);
    else await mergeDemand(tx.db, demand.get(table)!, table.report, importId, share);
  }

  const [added, changed] = [total(report, 'added'), total(report, 'changed')];
  if (importId === undefined || added + changed === 0) throw new Discard();
  await retireTotals(tx.db, [...demand.values()].flat(), importId);
  await tx.db.import.update({ where: { id: importId }, data: { report: toJson(report) }, select: { id: true } });
  await recordNetworkChange(
    tx,
    network,
    'import.created',
    `imported “${report.fileName}”: ${added} added, ${changed} changed`,
  );
  return importId;
}

/** Works out, in memory, all that the tables do to sites, products and stock points. */
async function mergeCatalogue(
  tx: Context,
  catalogue: Catalogue,
  tables: ReadTable[],
): Promise<Map<ReadTable, PlacedSeries[]>> {
  const demand = new Map<ReadTable, PlacedSeries[]>();
  for (const table of tables) {
    const { content, report, request } = table;
    if (content.kind === 'demand') {
      await nameProducts(tx.db, catalogue, content.series, report);
      demand.set(table, placeDemand(catalogue, content.series, report));
    } else if (content.kind === 'sites') {
      const records = content.records.map((record) => ({ product: request.product, ...record }));
      await nameProducts(
        tx.db,
        catalogue,
        records.flatMap(({ id, product }) => (product ? { site: id, product } : [])),
        report,
      );
      mergeSites(catalogue, records, content.rows, report);
    } else if (content.kind === 'stock') {
      const records = content.records.map((record) => ({
        ...record,
        product: record.product ?? request.product ?? null,
      }));
      mergeStock(catalogue, records, content.rows, report);
    }
  }
  return demand;
}

async function rememberMappings({ db }: Context, networkId: string, tables: ReadTable[]): Promise<void> {
  for (const { request, report } of tables) {
    const chosen = Object.entries(request.mapping ?? {});
    if (chosen.length === 0) continue;
    const key = { networkId, kind: request.kind };
    const mapping = { ...Object.fromEntries(chosen.filter(([, column]) => column === '')), ...report.layout.mapping };
    await db.importMapping.upsert({ where: { networkId_kind: key }, create: { ...key, mapping }, update: { mapping } });
  }
}
