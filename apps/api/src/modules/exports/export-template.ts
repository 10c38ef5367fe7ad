import { templateTable, writeCsv, writeWorkbook, type TableKind } from '@tideover/tables';
import { notFound } from '../../platform/refusal.ts';
import type { Download } from './download.ts';

const KINDS: TableKind[] = ['sites', 'demand', 'stock', 'distances'];

export function exportTemplate(name: string, format: string): Download {
  // Distances stay out of the whole template: left behind by mistake, they would stand in for all coordinates.
  const kinds = name === 'network' ? KINDS.slice(0, 2) : KINDS.filter((kind) => kind === name);
  const tables = kinds.map(templateTable);
  if (format === 'xlsx' && tables.length > 0) return { name, format, body: writeWorkbook(tables) };
  if (format === 'csv' && tables.length === 1) return { name, format, body: writeCsv(tables[0]!) };
  throw notFound(`The templates are ${KINDS.join(', ')}, as csv or xlsx, and network.xlsx.`);
}
