import type { Lock } from './locks.ts';
import type { Plan, PlanDecisions } from './plan.ts';

export const METHODS = ['auto', 'alns', 'tabu', 'exact'] as const;
export type Method = (typeof METHODS)[number];

export const DEFAULT_TIME_LIMIT_SECONDS = 10;
export const DEFAULT_SEED = 1;

export interface Progress {
  elapsedSeconds: number;
  iterations: number;
  /** The share of the budget that is spent, from 0 to 1. */
  fraction: number;
  /** Absent until there is a valid plan. */
  bestCost?: number;
  /** From `auto`, beside `bestCost`: builds that plan, for a checkpoint. Call it before the callback returns. */
  bestPlan?: () => Plan;
  /** From `exact`. */
  lowerBound?: number;
}

/** A flag in shared memory, so that another thread can end a search that never yields. */
export type StopFlag = Int32Array;

export function createStopFlag(): StopFlag {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Ends the search soon. It still returns its best plan. */
export function requestStop(flag: StopFlag): void {
  Atomics.store(flag, 0, 1);
}

export function isStopRequested(flag: StopFlag | undefined): boolean {
  return flag !== undefined && Atomics.load(flag, 0) !== 0;
}

export interface SolveOptions {
  /** Default: `auto`. */
  method?: Method;
  /** Counted from the call. Default: 10, or none when `iterations` is given. */
  timeLimitSeconds?: number;
  /** Given alone, the same seed, iterations and threads give the same plan. */
  iterations?: number;
  /** Default: 1. */
  seed?: number;
  /** Default: 1. */
  threads?: number;
  /** A plan to start from. If it is valid, the result is no worse. */
  initial?: PlanDecisions;
  locks?: readonly Lock[];
  /** For `alns`: the names of operators to switch off. */
  withoutOperators?: readonly string[];
  /** Called a few times a second, on the calling thread. */
  onProgress?: (progress: Progress) => void;
  stop?: StopFlag;
}

/** The time limit in force, which is `Infinity` when iterations alone end the search. */
export function timeLimitOf({ timeLimitSeconds, iterations }: SolveOptions): number {
  return timeLimitSeconds ?? (iterations === undefined ? DEFAULT_TIME_LIMIT_SECONDS : Infinity);
}
