import type { Database } from '@tideover/db';
import DataLoader from 'dataloader';
import type { Context } from './context.ts';

type Fetch<Row> = (db: Database, keys: string[], ctx: Context) => Promise<Row[]>;

/**
 * Gathers the look-ups of one tick into one query, and gives each key its rows.
 * Nothing is cached, since a subscription keeps its context for hours.
 */
export function batchedList<Row>(
  fetch: Fetch<Row>,
  keyOf: (row: Row) => string,
): (ctx: Context, key: string) => Promise<Row[]> {
  const loaders = new WeakMap<Context, DataLoader<string, Row[]>>();
  async function fetchGroups(ctx: Context, keys: readonly string[]): Promise<Row[][]> {
    const groups = new Map<string, Row[]>(keys.map((key) => [key, []]));
    for (const row of await fetch(ctx.db, [...groups.keys()], ctx)) groups.get(keyOf(row))?.push(row);
    return keys.map((key) => groups.get(key) ?? []);
  }
  return (ctx, key) => {
    let loader = loaders.get(ctx);
    if (!loader) loaders.set(ctx, (loader = new DataLoader((keys) => fetchGroups(ctx, keys), { cache: false })));
    return loader.load(key);
  };
}

export interface Lookup<Row> {
  (ctx: Context, key: string | null | undefined): Promise<Row | null>;
  /** For a key that a foreign key guarantees. */
  existing(ctx: Context, key: string): Promise<Row>;
}

export function batchedBy<Row>(fetch: Fetch<Row>, keyOf: (row: Row) => string): Lookup<Row> {
  const list = batchedList(fetch, keyOf);
  const find = (ctx: Context, key: string | null | undefined): Promise<Row | null> =>
    key == null ? Promise.resolve(null) : list(ctx, key).then(([row]) => row ?? null);
  return Object.assign(find, {
    async existing(ctx: Context, key: string): Promise<Row> {
      const row = await find(ctx, key);
      if (!row) throw new Error(`Row ${key} is missing.`);
      return row;
    },
  });
}

export function batched<Row extends { id: string }>(fetch: Fetch<Row>): Lookup<Row> {
  return batchedBy(fetch, (row) => row.id);
}
