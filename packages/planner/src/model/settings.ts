import { METHODS, PERIODS } from '@tideover/forecast';
import { costsSchema, REPLENISHMENTS, transfersSchema, vehicleSchema, versionSchema } from '@tideover/solver';
import { z } from 'zod';

export const POLICIES = ['risk', 'forecast', 'reorder-point'] as const;
export type Policy = (typeof POLICIES)[number];

export const MAX_HORIZON = 60;

const amount = z.number().min(0).max(1e12);
const positive = z.number().positive().max(1e12);

const costSettingsSchema = costsSchema.extend({
  /** For a unit at a site at the end of a period. */
  holding: amount.default(0),
  warehouseHolding: amount.default(0),
  /** For a unit of demand lost. */
  shortage: amount.optional(),
});

const transferSettingsSchema = transfersSchema.extend({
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
    version: versionSchema,
    period: z.enum(PERIODS).default('week'),
    horizon: z.int().min(1).max(MAX_HORIZON).default(4),
    policy: z.enum(POLICIES).default('risk'),
    replenishment: z.enum(REPLENISHMENTS).default('max-level'),
    roadFactor: z.number().positive().max(100).default(1),
    vehicles: z.array(vehicleSchema).min(1),
    costs: costSettingsSchema.prefault({}),
    /** The share of demand to serve, in place of `costs.shortage`. */
    targetFillRate: z.number().gt(0).lt(1).optional(),
    /** Absent: no transfers. */
    transfers: transferSettingsSchema.optional(),
    /** For `reorder-point`: the share of capacity at or under which a site is refilled. Absent: set site by site. */
    reorderLevel: z.number().min(0).max(1).optional(),
    /** Absent: `auto`, except that the `forecast` policy plans on `sba`. */
    forecastMethod: z.enum(METHODS).optional(),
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
