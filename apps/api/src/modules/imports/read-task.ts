import {
  demandTable,
  listTables,
  readDemand,
  readDistances,
  readSites,
  readStock,
  sitesTable,
  type OutputTable,
  type Reading,
  type ReadOptions,
  type SiteRecord,
  type StockRecord,
  type TableKind,
} from '@tideover/tables';
import type { TaskControl } from '../../platform/jobs/job-kind.ts';
import { packDemand, packDistances, summariseDemand, type PackedDistances, type PackedSeries } from './pack.ts';
import type { TableReport } from './report.ts';

/** Sites come first, as the others refer to them; counts come after demand, which may name the products. */
const ORDER: TableKind[] = ['sites', 'demand', 'stock', 'distances'];
const PREVIEW_ROWS = 8;
const MAX_STOCK_POINTS = 100_000;

export interface TableRequest extends Pick<ReadOptions, 'sheet' | 'mapping' | 'encoding' | 'dateOrder' | 'decimal'> {
  kind: TableKind;
  /** The product of rows that name none. */
  product?: string;
}

export interface ReadOrder {
  bytes: Uint8Array;
  /** Absent: every table that can be recognised. */
  tables?: TableRequest[];
  remembered: Partial<Record<string, Record<string, string>>>;
  sites: { externalId: string; isCustomer: boolean }[];
}

export type Content =
  | { kind: 'sites'; records: SiteRecord[]; rows: number[] }
  | { kind: 'stock'; records: StockRecord[]; rows: number[] }
  | { kind: 'demand'; series: PackedSeries[] }
  | { kind: 'distances'; distances: PackedDistances };

export interface ReadTable {
  request: TableRequest;
  report: TableReport;
  content: Content;
}

/** Reads a file in a thread. What it returns is cheap to copy out of the thread, however many rows there were. */
export default async function readTask(order: ReadOrder, control: TaskControl<number>): Promise<ReadTable[]> {
  const requests = (order.tables ?? recognise(order)).toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  const isCustomer = new Map(order.sites.map((site) => [site.externalId, site.isCustomer]));
  const tables: ReadTable[] = [];
  for (const [index, request] of requests.entries()) {
    const table = readOne(order.bytes, request, {
      ...request,
      rememberedMapping: order.remembered[request.kind],
      knownSites: [...isCustomer.keys()].filter((id) => request.kind !== 'demand' || isCustomer.get(id)),
      onProgress: (done) => control.report((index + done) / requests.length),
    });
    if (table.content.kind === 'sites') {
      for (const { id, type } of table.content.records)
        isCustomer.set(id, type ? type === 'customer' : (isCustomer.get(id) ?? true));
    }
    refuseOverlap(table, tables);
    tables.push(table);
  }
  return tables;
}

function recognise({ bytes, sites }: ReadOrder): TableRequest[] {
  const known = listTables(bytes).flatMap(({ sheet, kind }) => (kind ? { sheet, kind } : []));
  // Reading it as what the network needs next gives an error that names what is missing.
  return known.length > 0 ? known : [{ kind: sites.length === 0 ? 'sites' : 'demand' }];
}

function readOne(bytes: Uint8Array, request: TableRequest, options: ReadOptions): ReadTable {
  const { kind, product = null } = request;
  const table = (reading: Reading<unknown>, preview: Omit<OutputTable, 'name'>, content: Content): ReadTable => ({
    request,
    report: reportOf(kind, reading, preview),
    content,
  });
  switch (kind) {
    case 'sites': {
      const reading = limited(readSites(bytes, options));
      return table(reading, sitesTable(reading.records.slice(0, PREVIEW_ROWS)), {
        kind,
        records: reading.records,
        rows: reading.rows,
      });
    }
    case 'stock': {
      const reading = limited(readStock(bytes, options));
      return table(reading, plainPreview(reading), { kind, records: reading.records, rows: reading.rows });
    }
    case 'distances': {
      const reading = readDistances(bytes, options);
      return table(reading, plainPreview(reading), { kind, distances: packDistances(reading) });
    }
    case 'demand': {
      const reading = readDemand(bytes, options);
      const series = limited({
        ...reading,
        records: reading.errors.length > 0 ? [] : packDemand(reading, product),
      }).records;
      const read = table(reading, demandTable(reading.records.slice(0, PREVIEW_ROWS)), { kind, series });
      read.report.demand = summariseDemand(reading.records);
      return read;
    }
  }
}

function limited<T>(reading: Reading<T>): Reading<T> {
  if (reading.records.length <= MAX_STOCK_POINTS) return reading;
  const message = `A table may cover ${MAX_STOCK_POINTS.toLocaleString('en')} pairs of site and product. Split it by product.`;
  reading.errors.push({ code: 'too-large', message });
  return { ...reading, records: [], rows: [] };
}

function plainPreview({ records }: Reading<object>): Omit<OutputTable, 'name'> {
  const shown = records.slice(0, PREVIEW_ROWS) as Record<string, string | number | null>[];
  const columns = Object.keys(shown[0] ?? {}).filter((key) => shown.some((record) => record[key] !== null));
  return { columns, rows: shown.map((record) => columns.map((key) => record[key])) };
}

function reportOf(
  kind: TableKind,
  reading: Reading<unknown>,
  { columns, rows }: Omit<OutputTable, 'name'>,
): TableReport {
  const { layout, rowsRead, skipped, warnings, errors } = reading;
  const texts = rows.map((row) =>
    row.map((cell) => (typeof cell === 'object' && cell ? cell.date : String(cell ?? ''))),
  );
  const counts = { added: 0, changed: 0, unchanged: 0, skipped };
  return { kind, layout, rowsRead, warnings, errors, ...counts, preview: { columns, rows: texts }, examples: [] };
}

/** Two sheets about the same days are usually order lines and their summary, and must not be counted twice. */
function refuseOverlap({ content, report }: ReadTable, earlier: ReadTable[]): void {
  if (content.kind !== 'demand') return;
  const keyOf = ({ site, product }: PackedSeries): string => `${site}\0${product}`;
  for (const other of earlier) {
    if (other.content.kind !== 'demand') continue;
    const others = new Map(other.content.series.map((series) => [keyOf(series), series]));
    const shared = content.series.find((series) => {
      const twin = others.get(keyOf(series));
      return twin && twin.first <= series.last && series.first <= twin.last;
    });
    if (!shared) continue;
    const message = `The sheet "${other.report.layout.sheet}" also has demand of "${shared.site}" for these dates. Leave one sheet out.`;
    report.errors.push({ code: 'overlapping-sheets', message });
  }
}
