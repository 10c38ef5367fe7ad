import { openFile } from '../files/open-file.ts';
import { Unreadable } from '../issues.ts';
import { findTable, type Table } from '../layout/find-table.ts';
import { columnsNamed } from '../layout/match-columns.ts';
import type { TableKind } from '../model.ts';
import { isWrittenDate, periodOfYear } from '../values/parse-date.ts';
import { Context } from './context.ts';
import { kindOfSheet } from './read-table.ts';

export interface ListedTable {
  /** Absent for a text file. */
  sheet?: string;
  /** Absent when neither the sheet's name nor its headings tell. */
  kind?: TableKind;
}

/** Says what each sheet with rows seems to hold, from its top alone. An unreadable file has no tables. */
export function listTables(bytes: Uint8Array): ListedTable[] {
  const { layout, issues } = new Context({});
  try {
    return openFile(bytes, undefined, layout, issues).flatMap((sheet) => {
      const [asSites, asDemand] = sheet.hidden ? [] : [findTable(sheet, 'sites', {}), findTable(sheet, 'demand', {})];
      if (!asSites || !asDemand || asSites.sample.length + asDemand.sample.length === 0) return [];
      return { sheet: sheet.name, kind: kindOfSheet(sheet.name) ?? kindOfHeadings(asSites, asDemand) };
    });
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}

function kindOfHeadings(asSites: Table, asDemand: Table): TableKind | undefined {
  const has = (kind: TableKind, field: string): boolean =>
    columnsNamed(kind, field, (kind === 'demand' ? asDemand : asSites).columns).length > 0;
  const { header, sample } = asDemand;
  const hasPeriods = header.cells.filter((cell) => isWrittenDate(cell) || periodOfYear(cell)).length > 1;
  const hasDates = has('demand', 'date') || has('demand', 'year') || sample[0]?.cells.some(isWrittenDate);

  const top = asSites.header.cells;
  if (top.length > 2 && asSites.sample.slice(0, 2).filter(({ cells }) => top.includes(cells[0]!, 1)).length === 2)
    return 'distances';
  if (hasPeriods) return 'demand';
  if (has('distances', 'from') && has('distances', 'to')) return 'distances';
  // Beside an x, a y is a coordinate and not a forecaster's name for the quantity.
  const quantities = columnsNamed('demand', 'quantity', asDemand.columns).length;
  if (hasDates && quantities > Number(has('sites', 'x') && has('sites', 'y'))) return 'demand';
  if (has('sites', 'lat') || has('sites', 'x') || has('sites', 'capacity')) return 'sites';
  if (has('sites', 'stock')) return 'stock';
  if (
    asSites.sample.some(({ cells }) => cells.filter((cell) => /^-?\d{1,3}[.,]\d{4,}$/.test(String(cell))).length === 2)
  )
    return 'sites';
  return hasDates ? 'demand' : undefined;
}
