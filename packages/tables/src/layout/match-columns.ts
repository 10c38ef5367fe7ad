import { closest } from '../closest.ts';
import { columnLetter } from '../files/sheet.ts';
import { listSome, quote, Unreadable } from '../issues.ts';
import type { ReadOptions, TableKind } from '../model.ts';
import { describesItem, FIELDS, keyOf, namesGoods, wordsOf } from './vocabulary.ts';

/** The column index of each field that has one. */
export type Mapping = Map<string, number>;

/** Words that make a heading something other than the field it mentions, as in "sales price" or "store type". */
const QUALIFIERS = new Set(
  `price cost costs value revenue eur usd gbp type group category class manager rep address phone size time min max
  minimum maximum average avg preis wert prix precio preco valor tipo forecast lead`.split(/\s+/),
);

const MONEY = /\p{Sc}|\b(eur|usd|gbp|chf|brl)\b/iu;

const ranksByKind = new Map<TableKind, Map<string, Map<string, number>>>();

/** For each field, the rank of each heading's key: lower is better. */
function ranks(kind: TableKind): Map<string, Map<string, number>> {
  if (!ranksByKind.has(kind)) {
    const rank = (headings: string[]): Map<string, number> =>
      new Map(headings.map((heading, index) => [keyOf(heading), index] as const).reverse());
    ranksByKind.set(kind, new Map(Object.entries(FIELDS[kind]).map(([field, headings]) => [field, rank(headings)])));
  }
  return ranksByKind.get(kind)!;
}

/** The columns headed by a name for the field, best first. */
export function columnsNamed(kind: TableKind, field: string, headings: readonly string[]): number[] {
  const rankOf = ranks(kind).get(field)!;
  const rank = headings.map((heading) => rankOf.get(keyOf(heading)) ?? -1);
  // "Sales (EUR)" and "Sales (units)" have one key.
  const isMoney = (index: number): number => Number(field === 'quantity' && MONEY.test(headings[index]!));
  return [...rank.keys()]
    .filter((index) => rank[index]! >= 0)
    .sort((a, b) => isMoney(a) - isMoney(b) || rank[a]! - rank[b]!);
}

/** The columns whose heading has a name for the field among its words, as "GPS latitude" has. */
export function columnsMentioning(kind: TableKind, field: string, headings: readonly string[]): number[] {
  const rankOf = ranks(kind).get(field)!;
  return [...headings.keys()].filter((index) => {
    if (field === 'product' && namesGoods(headings[index]!)) return true;
    if (field === 'site' && describesItem(headings[index]!)) return false;
    const words = wordsOf(headings[index]!);
    return (
      words.some((word) => word.length > 2 && rankOf.has(keyOf(word))) && !words.some((word) => QUALIFIERS.has(word))
    );
  });
}

/** Under such a heading, 2024-05 is a week and not a month. */
export function namesWeeks(heading: string): boolean {
  return columnsMentioning('demand', 'week', [heading]).length > 0 || /^(kw|wk)$/i.test(heading);
}

export function countKnownHeadings(kind: TableKind, headings: readonly string[]): number {
  const keys = headings.map(keyOf);
  return [...ranks(kind).values()].filter((rankOf) => keys.some((key) => rankOf.has(key))).length;
}

/** Applies the user's mapping, then the remembered one, then known headings. `settled` has the fields not to guess. */
export function matchColumns(
  kind: TableKind,
  columns: string[],
  options: ReadOptions,
): { mapping: Mapping; settled: Set<string> } {
  const mapping: Mapping = new Map();
  const settled = new Set<string>();
  const isFree = (index: number): boolean => ![...mapping.values()].includes(index);

  for (const [name, heading] of Object.entries(options.mapping ?? {})) {
    const field = fieldNamed(kind, name);
    settled.add(field);
    if (heading !== '') mapping.set(field, requireColumn(heading, columns));
  }
  // A remembered mapping describes one export, so it holds only for a file with all of its columns.
  const taken = [...mapping.values()];
  const remembered = Object.entries(options.rememberedMapping ?? {}).filter(([field]) =>
    Object.hasOwn(FIELDS[kind], field),
  );
  if (remembered.every(([, heading]) => heading === '' || columns.includes(heading))) {
    for (const [field, heading] of remembered) {
      if (settled.has(field) || taken.includes(columns.indexOf(heading))) continue;
      settled.add(field);
      if (heading !== '') mapping.set(field, columns.indexOf(heading));
    }
  }
  for (const field of Object.keys(FIELDS[kind])) {
    const index = settled.has(field) ? undefined : columnsNamed(kind, field, columns).find(isFree);
    if (index !== undefined) mapping.set(field, index);
  }
  return { mapping, settled };
}

function fieldNamed(kind: TableKind, name: string): string {
  const fields = Object.keys(FIELDS[kind]);
  const field = fields.find((known) => keyOf(known) === keyOf(name));
  if (field !== undefined) return field;
  const likely = closest(name, fields);
  const hint = likely ? `Did you mean ${quote(likely)}?` : `The fields are ${fields.join(', ')}.`;
  throw new Unreadable('bad-option', `There is no field ${quote(name)} in ${kind}. ${hint}`);
}

function requireColumn(heading: string, columns: string[]): number {
  const wanted = heading.normalize('NFC').trim();
  const tests: ((column: string, index: number) => boolean)[] = [
    (column) => column === wanted,
    (column) => column.toLowerCase() === wanted.toLowerCase(),
    (column) => keyOf(column) !== '' && keyOf(column) === keyOf(wanted),
    (_, index) => columnLetter(index) === wanted,
  ];
  const index = tests.map((test) => columns.findIndex(test)).find((found) => found >= 0);
  if (index !== undefined) return index;
  const likely = closest(wanted, columns);
  const hint = likely ? `Did you mean ${quote(likely)}?` : `The columns are ${listSome(columns.map(quote))}.`;
  throw new Unreadable('missing-column', `There is no column ${quote(heading)}. ${hint}`);
}
