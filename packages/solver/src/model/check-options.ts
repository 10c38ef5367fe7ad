import { z } from 'zod';
import { InputError } from './input-error.ts';
import { parseLocks } from './locks.ts';
import { parseInput } from './parse-input.ts';
import type { Problem } from './problem.ts';
import { METHODS, type SolveOptions } from './solve-options.ts';

const MOST_THREADS = 256;
/** Every method keeps all the distances, which take 3.2 GB at this size. */
const MOST_CUSTOMERS = 20_000;

const budgetSchema = z.object({
  method: z.enum(METHODS).optional(),
  timeLimitSeconds: z.number().min(0).optional(),
  iterations: z.int().min(0).optional(),
  seed: z.int().optional(),
  threads: z.int().min(1).max(MOST_THREADS).optional(),
});

/** Throws an `InputError` for a budget that could never end, a problem too large to hold, or a stray lock. */
export function checkOptions<Options extends Omit<SolveOptions, 'onProgress'>>(
  problem: Problem,
  options: Options,
): Options & Required<Pick<SolveOptions, 'locks'>> {
  parseInput(budgetSchema, options, 'options');
  const { length } = problem.customers;
  if (length > MOST_CUSTOMERS)
    throw new InputError(
      `There are ${length} customers, and one plan can have ${MOST_CUSTOMERS}. Split them by region.`,
    );
  return { ...options, locks: parseLocks(options.locks ?? [], problem) };
}
