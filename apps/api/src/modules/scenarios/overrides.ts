import type { Scenario } from '@tideover/db';
import { z } from 'zod';
import { fromJson } from '../../platform/stored.ts';
import { amountSchema } from '../../platform/validate.ts';
import { openPeriodsSchema } from '../networks/site-rules.ts';

const factor = z.number().min(0, 'Cannot be negative.').max(1000, 'Is too large.');

const siteOverrideSchema = z.object({
  siteId: z.string(),
  closed: z.boolean().optional(),
  openPeriods: openPeriodsSchema.optional(),
  capacity: amountSchema.optional(),
  stock: amountSchema.optional(),
  minStock: amountSchema.optional(),
  holdingCost: amountSchema.optional(),
  shortageCost: amountSchema.optional(),
  demandFactor: factor.optional(),
});

/** What a scenario assumes about the network without changing it. */
export const overridesSchema = z.object({
  demandFactor: factor.optional(),
  sites: z
    .array(siteOverrideSchema)
    .refine((sites) => new Set(sites.map((site) => site.siteId)).size === sites.length, 'Name each site once.')
    .default([]),
});

export type Overrides = z.output<typeof overridesSchema>;
export type SiteOverride = z.output<typeof siteOverrideSchema>;

export function overridesOf(scenario: Scenario): Overrides {
  return { sites: [], ...fromJson<Partial<Overrides>>(scenario.overrides) };
}
