export type TableKind = 'sites' | 'demand' | 'stock' | 'distances';
export type DateOrder = 'day-first' | 'month-first' | 'year-first';
export type DecimalMark = 'point' | 'comma';
/** `long` has a row for each value; the wide shapes have a grid of values. */
export type Shape = 'long' | 'periods-across' | 'periods-down' | 'matrix';

export interface SiteRecord {
  id: string;
  name?: string;
  type?: 'warehouse' | 'customer';
  lat?: number;
  lon?: number;
  x?: number;
  y?: number;
  /** With a product, a site may have a row for each. */
  product?: string;
  capacity?: number;
  stock?: number;
  /** What a warehouse receives in each period. */
  inflow?: number;
  holdingCost?: number;
  minStock?: number;
  shortageCost?: number;
  openPeriods?: number[];
  /** A day in period 1 of `openPeriods`, as YYYY-MM-DD. */
  openFrom?: string;
  /** `openPeriods` repeat after this many periods. */
  openCycle?: number;
  packSize?: number;
  minDrop?: number;
  serviceMinutes?: number;
  /** Demand in a period, for a site with no history. */
  statedRate?: number;
  /** The id of a customer's warehouse, where there are several. */
  servedBy?: string;
  productName?: string;
  /** What the product is counted in. */
  unit?: string;
}

export interface DemandKey {
  site: string;
  product: string | null;
  /** YYYY-MM-DD. A week or a month is given as its first day. */
  date: string;
}

export interface DemandRecord extends DemandKey {
  quantity: number;
}

export interface StockRecord {
  site: string;
  product: string | null;
  date: string | null;
  stock: number;
}

export interface DistanceRecord {
  from: string;
  to: string;
  distance: number;
}

export interface Issue {
  /** The kind of issue, such as `returns`; the message may be reworded, the code will not. */
  code: string;
  message: string;
  /** The row as a spreadsheet numbers it; the first one, when there are several. */
  row?: number;
  column?: string;
  /** The first rows concerned, of `count` in all. */
  rows?: number[];
  count?: number;
}

/** Something the file leaves open, which the read option of that name settles. */
export interface Choice {
  option: 'dateOrder' | 'decimal';
  question: string;
  answers: { value: string; label: string }[];
  /** The answer assumed; absent when the file cannot be read without one. */
  assumed?: string;
}

/** How a file was understood. It is filled in as far as reading got, so that a failed guess can be corrected. */
export interface Layout {
  format?: 'text' | 'xlsx';
  encoding?: string;
  separator?: string;
  sheet?: string;
  sheets: string[];
  /** 0 when the table has no header. */
  headerRow?: number;
  shape?: Shape;
  columns: string[];
  /** The column read for each field. */
  mapping: Record<string, string>;
  /** The first rows under the header, as text. */
  sample: string[][];
  choices: Choice[];
}

export interface ReadOptions {
  /** Field to column name or letter. An empty name leaves the field out. */
  mapping?: Record<string, string>;
  /** An earlier file's mapping, followed where this file has those columns and `mapping` is silent. */
  rememberedMapping?: Record<string, string>;
  sheet?: string;
  encoding?: string;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** When given, rows about any other site are skipped with a warning. */
  knownSites?: Iterable<string>;
  onProgress?: (fraction: number) => void;
}

/** With any error, `records` is incomplete and must not be used. */
export interface Reading<T> {
  records: T[];
  /** The file's row for each record. */
  rows: number[];
  /** Data rows in the file, leaving out titles, blank rows and totals. */
  rowsRead: number;
  /** Records left out by a rule that a warning states. */
  skipped: number;
  warnings: Issue[];
  errors: Issue[];
  layout: Layout;
}

export interface DemandReading extends Reading<DemandRecord> {
  /** Cells that were empty or marked as missing: unknown demand, not zero. */
  unknown: DemandKey[];
}
