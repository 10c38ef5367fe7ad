import { inFilesTurn, inThread } from '../../platform/jobs/in-thread.ts';
import type { WorkbookOrder } from './workbook-task.ts';

export const MEDIA_TYPES = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json; charset=utf-8',
  geojson: 'application/geo+json; charset=utf-8',
} as const;

export interface Download {
  /** Without its extension. */
  name: string;
  format: keyof typeof MEDIA_TYPES;
  body: string | Uint8Array;
}

export function workbookOf(order: WorkbookOrder): Promise<Uint8Array> {
  return inFilesTurn(() => inThread<Uint8Array>(new URL('./workbook-task.js', import.meta.url), order));
}
