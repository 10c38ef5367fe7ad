import type { PlanRoutes } from '@tideover/planner';
import type { Lock } from '@tideover/solver';
import { z } from 'zod';
import { amountSchema, validate, withoutNulls } from '../../platform/validate.ts';
import type { Outline } from '../scenarios/freeze-case.ts';

export interface Edit {
  periods: PlanRoutes;
  locks: Lock[];
}

/** Checks that an edit names only what its plan has. Whether it keeps the plan's rules is for the planner to say. */
export function readEdit({ sites, settings }: Outline, input: { periods: unknown; locks: unknown }): Edit {
  const known = new Set(sites.map(({ externalId }) => externalId));
  const { horizon, vehicles } = settings;
  const site = z.string('Name a site.').refine((id) => known.has(id), {
    error: ({ input }) => `This plan has no customer with the id “${String(input)}”.`,
  });
  const period = z.int().refine((number) => number >= 1 && number <= horizon, `Must be from 1 to ${horizon}.`);
  const vehicleType = z
    .int()
    .refine((index) => index in vehicles, `Must be from 0 to ${vehicles.length - 1}.`)
    .default(0);
  const stop = z.object({ site, quantity: amountSchema, fillTo: amountSchema.optional() });
  const stops = z.array(stop, 'List the stops.').min(1, 'A route needs a stop.');
  const routes = z
    .array(z.object({ vehicleType, stops }))
    .refine((all) => all.flatMap((route) => route.stops).length <= 2 * known.size, 'Has far more stops than sites.');
  const lock = z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('require-visit'), period, site }),
    z.strictObject({ kind: z.literal('forbid-visit'), period, site }),
    z.strictObject({ kind: z.literal('fix-quantity'), period, site, quantity: amountSchema }),
    z.strictObject({
      kind: z.literal('freeze-route'),
      period,
      vehicleType,
      stops: stops.transform((all) => all.map(({ site, quantity }) => ({ site, quantity }))),
    }),
  ]);
  const schema = z.object({
    periods: z.array(z.object({ routes })).length(horizon, `Give one entry for each of the plan’s ${horizon} periods.`),
    locks: z.array(lock).max(3 * horizon * known.size, 'Has far more locks than deliveries.'),
  });
  return validate(schema, withoutNulls({ periods: input.periods, locks: input.locks }));
}
