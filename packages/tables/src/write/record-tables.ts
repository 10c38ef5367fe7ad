import { FIELDS } from '../layout/vocabulary.ts';
import type { DemandKey, DistanceRecord, SiteRecord, StockRecord } from '../model.ts';
import type { OutputCell, OutputTable } from './output-table.ts';

const USUAL_FIELDS = ['id', 'name', 'type', 'capacity', 'stock'];

/** The heading of a field in sites.csv: `holdingCost` is `holding_cost`. */
export function columnName(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function sitesTable(sites: SiteRecord[]): OutputTable {
  const fields = (Object.keys(FIELDS.sites) as (keyof SiteRecord)[]).filter(
    (field) => USUAL_FIELDS.includes(field) || sites.some((site) => site[field] !== undefined),
  );
  const rows = sites.map((site) => fields.map((field) => siteCell(site, field)));
  return { name: 'Sites', columns: fields.map(columnName), rows };
}

function siteCell(site: SiteRecord, field: keyof SiteRecord): OutputCell {
  if (field === 'openPeriods') return site.openPeriods && (site.openPeriods.join(' ') || 'none');
  if (field === 'openFrom') return site.openFrom && { date: site.openFrom };
  return site[field];
}

/** A null quantity is unknown demand, and is written as an empty cell. */
export function demandTable(records: (DemandKey & { quantity: number | null })[]): OutputTable {
  const rows = records.map(({ site, product, date, quantity }) => [site, product, { date }, quantity]);
  return withoutEmpty('product', { name: 'Demand', columns: ['site', 'product', 'date', 'quantity'], rows });
}

export function stockTable(records: StockRecord[]): OutputTable {
  const rows = records.map(({ site, product, date, stock }) => [site, product, date && { date }, stock]);
  return withoutEmpty('product', { name: 'Stock', columns: ['site', 'product', 'date', 'stock'], rows });
}

/** A matrix, from each row's site to each column's. */
export function distancesTable(records: DistanceRecord[]): OutputTable {
  const positions = new Map<string, number>();
  for (const { from, to } of records)
    for (const site of [from, to]) if (!positions.has(site)) positions.set(site, positions.size);
  const sites = [...positions.keys()];
  const rows = sites.map((from): OutputCell[] => [from, ...sites.map((to) => (to === from ? 0 : null))]);
  for (const { from, to, distance } of records) rows[positions.get(from)!]![positions.get(to)! + 1] = distance;
  return { name: 'Distances', columns: ['from / to', ...sites], rows };
}

function withoutEmpty(column: string, table: OutputTable): OutputTable {
  const index = table.columns.indexOf(column);
  if (table.rows.some((row) => row[index] != null)) return table;
  return {
    ...table,
    columns: table.columns.toSpliced(index, 1),
    rows: table.rows.map((row) => row.toSpliced(index, 1)),
  };
}
