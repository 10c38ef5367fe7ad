import type { SiteKind } from '@tideover/db';
import { z } from 'zod';
import { amountSchema, nameSchema } from '../../platform/validate.ts';

export const externalIdSchema = z.string().trim().min(1, 'Give an id.').max(200, 'Use at most 200 characters.');

const between = (limit: number, message: string): z.ZodNumber => z.number().min(-limit, message).max(limit, message);

/** A site as it will be stored, after the changes are laid over what it had. */
export const siteSchema = z
  .object({
    externalId: externalIdSchema,
    name: nameSchema,
    lat: between(90, 'A latitude lies between -90 and 90. Are lat and lon swapped?').nullish(),
    lon: between(180, 'A longitude lies between -180 and 180.').nullish(),
    x: between(1e9, 'Is too large.').nullish(),
    y: between(1e9, 'Is too large.').nullish(),
    serviceMinutes: amountSchema.nullish(),
    openPeriods: z.array(z.int().min(1, 'Periods are counted from 1.')).max(400).nullish(),
    warehouseId: z.string().nullish(),
  })
  .refine(({ lat, lon }) => (lat == null) === (lon == null), { path: ['lat'], message: 'Give lat and lon together.' })
  .refine(({ x, y }) => (x == null) === (y == null), { path: ['x'], message: 'Give x and y together.' })
  .refine(({ lat, x }) => lat == null || x == null, {
    path: ['x'],
    message: 'Give lat and lon, or x and y, not both.',
  });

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

export type StockFields = z.output<typeof stockFields>;

/** An import or a closed period may leave more than the capacity, so only a new excess is refused. */
export function stockSchema(kind: SiteKind, held: StockFields | null): z.ZodType<StockFields> {
  if (kind === 'WAREHOUSE') return stockFields;
  return stockFields.superRefine((fields, check) => {
    for (const key of ['stock', 'minStock'] as const) {
      if ((fields[key] ?? 0) <= (fields.capacity ?? Infinity)) continue;
      if (fields[key] === held?.[key] && fields.capacity === held?.capacity) continue;
      check.addIssue({ code: 'custom', path: [key], message: `Is more than the capacity of ${fields.capacity}.` });
    }
  });
}
