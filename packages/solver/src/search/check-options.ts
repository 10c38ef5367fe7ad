import { z } from 'zod';
import { parseLocks } from '../model/locks.ts';
import { parseInput } from '../model/parse-input.ts';
import type { Problem } from '../model/problem.ts';
import { METHODS, type SolveOptions } from '../model/solve-options.ts';

const MOST_THREADS = 256;

const budgetSchema = z.object({
  method: z.enum(METHODS).optional(),
  timeLimitSeconds: z.number().min(0).optional(),
  iterations: z.int().min(0).optional(),
  seed: z.int().optional(),
  threads: z.int().min(1).max(MOST_THREADS).optional(),
});

/** Throws an `InputError` for a budget that could never end, or a lock on something that the problem lacks. */
export function checkOptions<Options extends Omit<SolveOptions, 'onProgress'>>(
  problem: Problem,
  options: Options,
): Options & Required<Pick<SolveOptions, 'locks'>> {
  parseInput(budgetSchema, options, 'options');
  return { ...options, locks: parseLocks(options.locks ?? [], problem) };
}
