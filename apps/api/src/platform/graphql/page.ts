import type { DefaultConnectionArguments } from '@pothos/plugin-relay';
import { invalid, limitExceeded } from '../refusal.ts';

const DEFAULT_PAGE_SIZE = 100;
/** Enough for every site of a large network on one map. */
const MAX_PAGE_SIZE = 5000;

export interface Page<Row> {
  edges: { cursor: string; node: Row }[];
  pageInfo: { hasNextPage: boolean; hasPreviousPage: boolean; startCursor?: string; endCursor?: string };
  totalCount: () => Promise<number>;
}

/** Prisma's arguments for the rows past a cursor. */
export interface Window<Key extends string> {
  where: Partial<Record<Key, { gt: string } | { lt: string }>>;
  orderBy: Record<Key, 'asc' | 'desc'>;
  take: number;
}

export interface Listing<Row, Key extends string> {
  /** Text that is unique within the list. Ids rise with time, so `id` orders by age. */
  by: Key;
  order?: 'asc' | 'desc';
  rows(window: Window<Key>): Promise<Row[]>;
  count(): Promise<number>;
}

export function requirePageSize(size: number): void {
  if (size < 0) throw invalid('A page size cannot be negative.');
  if (size > MAX_PAGE_SIZE) throw limitExceeded(`A page holds at most ${MAX_PAGE_SIZE} items.`);
}

/** A Relay page by key, not by offset, so that rows added meanwhile neither repeat nor hide others. */
export async function page<Key extends string, Row extends Record<Key, string>>(
  args: DefaultConnectionArguments,
  { by, order = 'asc', rows, count }: Listing<Row, Key>,
): Promise<Page<Row>> {
  const backwards = args.last != null || args.before != null;
  if (backwards && (args.first != null || args.after != null)) {
    throw invalid('Page with `first` and `after`, or with `last` and `before`, not with both.');
  }
  const size = args.first ?? args.last ?? DEFAULT_PAGE_SIZE;
  requirePageSize(size);

  const cursor = args.after ?? args.before;
  const key = cursor && Buffer.from(cursor, 'base64url').toString();
  if (key?.includes('\0')) throw invalid('This is not a cursor.');
  const rising = (order === 'asc') !== backwards;
  const found = await rows({
    where: key ? { [by]: rising ? { gt: key } : { lt: key } } : {},
    orderBy: { [by]: rising ? 'asc' : 'desc' },
    take: size + 1,
  } as Window<Key>);

  const edges = found.slice(0, size).map((node) => ({ node, cursor: Buffer.from(node[by]).toString('base64url') }));
  if (backwards) edges.reverse();
  const [more, resumed] = [found.length > size, Boolean(cursor)];
  return {
    edges,
    pageInfo: {
      hasNextPage: backwards ? resumed : more,
      hasPreviousPage: backwards ? more : resumed,
      startCursor: edges[0]?.cursor,
      endCursor: edges.at(-1)?.cursor,
    },
    totalCount: count,
  };
}

interface Table<Row, Where, Key extends string> {
  findMany(args: { where: Where; orderBy: Record<Key, 'asc' | 'desc'>; take: number }): Promise<Row[]>;
  count(args: { where: Where }): Promise<number>;
}

/** The usual case of `page`: the rows of one Prisma model that match `where`. */
export function pageOf<Key extends string, Row extends Record<Key, string>, Where>(
  args: DefaultConnectionArguments,
  table: Table<Row, Where, Key>,
  where: NoInfer<Where>,
  by: Key,
  order?: 'asc' | 'desc',
): Promise<Page<Row>> {
  return page(args, {
    by,
    order,
    rows: (window) => table.findMany({ ...window, where: { AND: [where, window.where] } as Where }),
    count: () => table.count({ where }),
  });
}
