import { readDemand, readStock, type Issue, type ReadOptions } from '@tideover/tables';
import type { Actual } from './ledger.ts';

export interface ActualsOrder {
  bytes: Uint8Array;
  figure: keyof Actual;
  column?: string | null;
  knownSites: string[];
}

export interface ActualsRows {
  records: { site: string; product: string | null; date: string | null; quantity: number }[];
  warnings: Issue[];
  errors: Issue[];
}

/** Dated deliveries and demand are order lines, which add up. Anything else has one figure for each site. */
export default async function actualsTask({ bytes, figure, column, knownSites }: ActualsOrder): Promise<ActualsRows> {
  const reading = (field: string): ReadOptions => ({
    mapping: column ? { [field]: column } : undefined,
    rememberedMapping: { [field]: figure },
    knownSites,
  });
  if (figure !== 'counted') {
    const { records, warnings, errors, layout } = readDemand(bytes, reading('quantity'));
    if (layout.mapping.date || errors.length === 0) return { records, warnings, errors };
  }
  const { records, warnings, errors } = readStock(bytes, reading('stock'));
  return { records: records.map(({ stock, ...record }) => ({ ...record, quantity: stock })), warnings, errors };
}
