import { z } from 'zod';
import { InputError, type InputIssue } from './input-error.ts';
import { parseInput } from './parse-input.ts';
import { stopSchema } from './plan.ts';
import type { Problem } from './problem.ts';

const period = z.int().min(1);
const site = z.string().min(1);

const lockSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('require-visit'), period, site }),
  z.strictObject({ kind: z.literal('forbid-visit'), period, site }),
  z.strictObject({ kind: z.literal('fix-quantity'), period, site, quantity: z.number().min(0) }),
  z.strictObject({
    kind: z.literal('freeze-route'),
    period,
    vehicleType: z.int().min(0).default(0),
    stops: z.array(stopSchema).min(1),
  }),
]);

/**
 * A decision that the planner has already made. Periods are counted from 1. A fixed quantity requires its visit.
 * A frozen route keeps its vehicle type, stops, order and quantities, and gains no stop.
 */
export type Lock = z.output<typeof lockSchema>;

/** Checks a list of locks against the problem's periods, customers and vehicles, or throws an `InputError`. */
export function parseLocks(value: unknown, problem: Problem, subject = 'locks'): Lock[] {
  const locks = parseInput(z.array(lockSchema), value, subject);
  const ids = new Set(problem.customers.map(({ id }) => id));
  const issues: InputIssue[] = [];
  for (const [i, lock] of locks.entries()) {
    if (lock.period > problem.periods)
      issues.push({
        path: `[${i}].period`,
        message: `Names period ${lock.period}, and the last is ${problem.periods}.`,
      });
    for (const stop of lock.kind === 'freeze-route' ? lock.stops : [lock])
      if (!ids.has(stop.site)) issues.push({ path: `[${i}]`, message: `No customer has the id "${stop.site}".` });
    if (lock.kind === 'freeze-route' && lock.vehicleType >= problem.vehicles.length)
      issues.push({ path: `[${i}].vehicleType`, message: `There is no vehicle type ${lock.vehicleType}.` });
  }
  if (issues.length > 0) throw new InputError(issues, subject);
  return locks;
}
