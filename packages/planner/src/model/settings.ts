import { z } from 'zod';

export const POLICIES = ['risk', 'forecast', 'reorder-point'] as const;
export type Policy = (typeof POLICIES)[number];

export const MAX_HORIZON = 60;

const amount = z.number().min(0).max(1e12);
const positive = z.number().positive().max(1e12);

const vehicleSchema = z
  .strictObject({
    id: z.string().min(1).optional(),
    count: z.int().min(0).max(1000),
    capacity: positive,
    fixedCost: amount.optional(),
    perDistance: amount.optional(),
    maxDistance: positive.optional(),
    maxMinutes: positive.optional(),
    speed: positive.optional(),
  })
  .refine((vehicle) => vehicle.maxMinutes === undefined || vehicle.speed !== undefined, {
    path: ['speed'],
    message: 'A shift length (maxMinutes) needs a speed.',
  });

const costsSchema = z.strictObject({
  perDistance: amount.default(1),
  perStop: amount.default(0),
  /** For a unit at a site at the end of a period. */
  holding: amount.default(0),
  warehouseHolding: amount.default(0),
  /** For a unit of demand lost. */
  shortage: amount.optional(),
});

const transfersSchema = z.strictObject({
  fixed: amount.optional(),
  perDistance: amount.optional(),
  perUnitDistance: amount.optional(),
  capped: z.boolean().optional(),
  /** The smallest quantity worth moving. */
  minQuantity: amount.optional(),
  /** The longest way a transfer may go. */
  maxDistance: positive.optional(),
  /** Ids of sites that receive transfers but never send one. */
  neverGive: z.array(z.string()).optional(),
});

/** The one definition of settings.json, for files, the API and forms. */
export const settingsSchema = z
  .strictObject({
    version: z.literal(1, 'This release reads version 1 only.').default(1),
    period: z.enum(['day', 'week', 'month']).default('week'),
    horizon: z.int().min(1).max(MAX_HORIZON).default(4),
    policy: z.enum(POLICIES).default('risk'),
    replenishment: z.enum(['max-level', 'order-up-to']).default('max-level'),
    roadFactor: z.number().positive().max(100).default(1),
    vehicles: z.array(vehicleSchema).min(1),
    costs: costsSchema.prefault({}),
    /** The share of demand to serve, in place of `costs.shortage`. */
    targetFillRate: z.number().gt(0).lt(1).optional(),
    /** Absent: no transfers. */
    transfers: transfersSchema.optional(),
    /** For `reorder-point`: the share of capacity at or under which a site is refilled. Absent: set site by site. */
    reorderLevel: z.number().min(0).max(1).optional(),
    /** Absent: `auto`, except that the `forecast` policy plans on `sba`. */
    forecastMethod: z.enum(['auto', 'croston', 'sba', 'tsb', 'adida', 'imapa']).optional(),
    product: z.string().min(1).optional(),
    warehouse: z.string().min(1).optional(),
  })
  .refine((settings) => settings.targetFillRate === undefined || settings.costs.shortage === undefined, {
    path: ['targetFillRate'],
    message: 'Give either costs.shortage or targetFillRate, not both.',
  });

/** Settings with their defaults filled in. */
export type Settings = z.output<typeof settingsSchema>;
/** Settings as a user writes them. */
export type SettingsInput = z.input<typeof settingsSchema>;
export type TransferSettings = NonNullable<Settings['transfers']>;
