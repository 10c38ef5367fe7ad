import type { InputFieldRef } from '@pothos/core';
import type { SchemaTypes } from '../../platform/graphql/builder.ts';
import { mutation, type InputBuilder } from '../../platform/graphql/mutation.ts';
import { VERSION_READ } from '../plans/mutations.ts';
import { solveAgain } from './solve-again.ts';
import { idempotencyKeyField, startOnce } from '../../platform/idempotency.ts';
import { solves } from './find.ts';
import { endSolve, startSolve, type Limits } from './start-solve.ts';
import { SolveType } from './types.ts';

/** The input fields that `readLimits` reads. */
export function limitFields(
  t: InputBuilder,
): Record<keyof Limits, InputFieldRef<SchemaTypes, number | null | undefined>> {
  return {
    timeLimitSeconds: t.float({ description: 'How long to search: 10 by default, at most 1,800.' }),
    iterations: t.int({ description: 'How many steps to take. Alone, it makes the result repeatable.' }),
    seed: t.int({ description: 'The seed of the random choices. The default is 1.' }),
    threads: t.int({ description: 'How many threads search: 1 by default, at most 8.' }),
  };
}

mutation('solveStart', {
  description: 'Freezes a scenario’s input, and queues a search for its plan.',
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario.' }),
    ...limitFields(t),
    idempotencyKey: idempotencyKeyField(t),
  }),
  returns: { solve: [SolveType, 'The queued solve.'] },
  run: async (ctx, input) => ({
    solve: await startOnce(ctx, 'solveStart', input, solves, (tx) => startSolve(tx, input)),
  }),
});

mutation('planSolve', {
  description:
    'Searches on from a plan’s routes, keeping its locks, for a new version. If the plan changes meanwhile, the result is a new plan instead.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    version: t.int(VERSION_READ),
    ...limitFields(t),
    idempotencyKey: idempotencyKeyField(t),
  }),
  returns: { solve: [SolveType, 'The queued solve.'] },
  run: async (ctx, input) => ({
    solve: await startOnce(ctx, 'planSolve', input, solves, (tx) => solveAgain(tx, input)),
  }),
});

mutation('solveStop', {
  description: 'Ends a search early, and keeps its best plan.',
  input: (t) => ({ solveId: t.id({ required: true, description: 'The solve.' }) }),
  returns: { solve: [SolveType, 'The solve, which succeeds shortly.'] },
  run: async (ctx, { solveId }) => ({ solve: await endSolve(ctx, solveId, 'stopped') }),
});

mutation('solveCancel', {
  description: 'Ends a solve with no plan.',
  input: (t) => ({ solveId: t.id({ required: true, description: 'The solve.' }) }),
  returns: { solve: [SolveType, 'The cancelled solve.'] },
  run: async (ctx, { solveId }) => ({ solve: await endSolve(ctx, solveId, 'cancelled') }),
});
