import type { Site, SiteKind } from '@tideover/db';
import { z } from 'zod';
import { invalid } from '../../platform/refusal.ts';
import { amountSchema, nameSchema, validate } from '../../platform/validate.ts';
import {
  calendarFault,
  calendarOf,
  reviseCalendar,
  type CalendarChanges,
  type CalendarColumns,
} from './site-calendar.ts';

const MAX_CYCLE = 400;

/** A field left out stays as it is; null clears it. */
export interface SiteChanges extends CalendarChanges {
  externalId?: string | null;
  name?: string | null;
  lat?: number | null;
  lon?: number | null;
  x?: number | null;
  y?: number | null;
  serviceMinutes?: number | null;
  warehouseId?: string | null;
  stockPoint?: (StockFields & { productId?: string | null }) | null;
}

export const externalIdSchema = z.string().trim().min(1, 'Give an id.').max(200, 'Use at most 200 characters.');

const inCycle = z.int().max(MAX_CYCLE, `Must be at most ${MAX_CYCLE}.`);
export const openPeriodsSchema = z.array(inCycle.min(1, 'Periods are counted from 1.')).max(MAX_CYCLE);

const calendarSchema = z.object({
  openPeriods: openPeriodsSchema.nullish(),
  openCycle: inCycle.min(1, 'Must be at least 1.').nullish(),
});

const between = (limit: number, message: string): z.ZodNumber => z.number().min(-limit, message).max(limit, message);

const siteSchema = z
  .object({
    externalId: externalIdSchema,
    name: nameSchema,
    lat: between(90, 'A latitude lies between -90 and 90. Are lat and lon swapped?').nullish(),
    lon: between(180, 'A longitude lies between -180 and 180.').nullish(),
    x: between(1e9, 'Is too large.').nullish(),
    y: between(1e9, 'Is too large.').nullish(),
    serviceMinutes: amountSchema.nullish(),
    warehouseId: z.string().nullish(),
  })
  .refine(({ lat, lon }) => (lat == null) === (lon == null), { path: ['lat'], message: 'Give lat and lon together.' })
  .refine(({ x, y }) => (x == null) === (y == null), { path: ['x'], message: 'Give x and y together.' })
  .refine(({ lat, x }) => lat == null || x == null, {
    path: ['x'],
    message: 'Give lat and lon, or x and y, not both.',
  });

/** A site as it will be stored, after the changes are laid over what it had. */
export function revisedSite(
  before: Partial<Site> | null | undefined,
  changes: SiteChanges,
): z.output<typeof siteSchema> & CalendarColumns {
  const fields = validate(siteSchema, { name: changes.externalId, ...before, ...changes });
  validate(calendarSchema, changes);
  const calendar = reviseCalendar(calendarOf(before ?? {}), changes);
  const fault = calendarFault(calendar);
  if (fault) throw invalid(fault, 'openCycle');
  return { ...fields, ...calendar };
}

const stockFields = z.object({
  capacity: amountSchema.nullish(),
  stock: amountSchema.nullish(),
  minStock: amountSchema.nullish(),
  holdingCost: amountSchema.nullish(),
  shortageCost: amountSchema.nullish(),
  packSize: amountSchema.positive('Must be more than 0.').nullish(),
  minDrop: amountSchema.nullish(),
  inflow: amountSchema.nullish(),
  statedRate: amountSchema.nullish(),
});

type StockFields = z.output<typeof stockFields>;

export function revisedStock(kind: SiteKind, held: StockFields | null, changes: StockFields): StockFields {
  return validate(stockSchema(kind, held), { ...held, ...changes }, 'stockPoint');
}

/** An import or a closed period may leave more than the capacity, so only a new excess is refused. */
function stockSchema(kind: SiteKind, held: StockFields | null): z.ZodType<StockFields> {
  if (kind === 'WAREHOUSE') return stockFields;
  return stockFields.superRefine((fields, check) => {
    for (const key of ['stock', 'minStock'] as const) {
      if ((fields[key] ?? 0) <= (fields.capacity ?? Infinity)) continue;
      if (fields[key] === held?.[key] && fields.capacity === held?.capacity) continue;
      check.addIssue({ code: 'custom', path: [key], message: `Is more than the capacity of ${fields.capacity}.` });
    }
  });
}
