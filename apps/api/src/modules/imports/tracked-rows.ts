import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Prisma, type Database } from '@tideover/db';
import { fromDateColumn } from '../../platform/stored.ts';

export type TrackedTable = 'Product' | 'Site' | 'StockPoint';
export type Values = Record<string, unknown>;

/** The columns of a row that an import set. A row that it added has no `before`. */
export interface RowChange {
  id: string;
  before?: Values;
  after: Values;
}

export type Changes = Record<TrackedTable, RowChange[]>;

const ROWS_AT_ONCE = 2000;

/** A table's rows in memory, which remembers what is changed in them: to write it in bulk, and to undo it. */
export class TrackedRows<Row extends { id: string }> {
  private readonly byKey: Map<string, Row>;
  private readonly touched = new Map<string, RowChange>();

  constructor(
    rows: Row[],
    private readonly keyOf: (row: Row) => string,
  ) {
    this.byKey = new Map(rows.map((row) => [keyOf(row), row]));
  }

  get rows(): Row[] {
    return [...this.byKey.values()];
  }

  get changes(): RowChange[] {
    return [...this.touched.values()];
  }

  get(key: string): Row | undefined {
    return this.byKey.get(key);
  }

  add(values: Omit<Row, 'id'>): Row {
    const row = { id: newId(), ...values } as Row;
    this.byKey.set(this.keyOf(row), row);
    this.touched.set(row.id, { id: row.id, after: { ...values } });
    return row;
  }

  /** Sets the values that are not undefined, and describes those that differed. */
  update(row: Row, values: Partial<Row>): string[] {
    const current: Values = row;
    const differing = Object.entries<unknown>(values).filter(
      ([key, value]) => value !== undefined && !isSame(current[key], value),
    );
    if (differing.length === 0) return [];
    const change = this.touched.get(row.id) ?? { id: row.id, before: {}, after: {} };
    this.touched.set(row.id, change);
    this.byKey.delete(this.keyOf(row));
    const described = differing.map(([key, value]) => {
      const was = current[key] ?? null;
      if (change.before && !(key in change.before)) change.before[key] = was;
      current[key] = change.after[key] = value;
      return `${key.replace(/[A-Z]/g, ' $&').toLowerCase()} ${inWords(was)} → ${inWords(value)}`;
    });
    this.byKey.set(this.keyOf(row), row);
    return described;
  }
}

function inWords(value: unknown): string {
  return value instanceof Date ? fromDateColumn(value) : String(value ?? 'none');
}

/** Equal once stored: to the 15 digits that a spreadsheet keeps, and with dates as text. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a.toPrecision(15) === b.toPrecision(15);
  const stored = (value: unknown): unknown => (value instanceof Date ? value.toISOString() : (value ?? null));
  return isDeepStrictEqual(stored(a), stored(b));
}

export async function writeChanges(db: Database, table: TrackedTable, changes: RowChange[]): Promise<void> {
  const name = Prisma.raw(`"${table}"`);
  const alike = new Map<string, RowChange[]>();
  for (const change of changes) {
    const shape = `${change.before ? 'update' : 'insert'} ${Object.keys(change.after).join()}`;
    if (!alike.get(shape)?.push(change)) alike.set(shape, [change]);
  }
  for (const group of alike.values()) {
    // The column names are our own, never a file's.
    const keys = Object.keys(group[0]!.after).map((key) => `"${key}"`);
    const columns = Prisma.raw(keys.join(', '));
    const settings = Prisma.raw(
      [
        ...keys.map((key) => `${key} = given.${key}`),
        ...(table === 'StockPoint' ? [] : ['version = held.version + 1']),
      ].join(', '),
    );
    for (let start = 0; start < group.length; start += ROWS_AT_ONCE) {
      const rows = JSON.stringify(group.slice(start, start + ROWS_AT_ONCE).map(({ id, after }) => ({ id, ...after })));
      const given = Prisma.sql`jsonb_populate_recordset(NULL::${name}, ${rows}::text::jsonb) AS given`;
      if (group[0]!.before)
        await db.$executeRaw`UPDATE ${name} held SET ${settings} FROM ${given} WHERE held.id = given.id`;
      else await db.$executeRaw`INSERT INTO ${name} (id, ${columns}) SELECT id, ${columns} FROM ${given}`;
    }
  }
  if (table !== 'StockPoint') return;
  // A site's version covers its stock points, so that an open form cannot put the old stock back.
  await db.$executeRaw`
    UPDATE "Site" SET version = version + 1
    WHERE id IN (SELECT "siteId" FROM "StockPoint" WHERE id = ANY(${changes.filter(({ before }) => before).map(({ id }) => id)}))`;
}

/** A version 7 UUID, as Prisma would make: rows must refer to each other before they are written. */
function newId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
