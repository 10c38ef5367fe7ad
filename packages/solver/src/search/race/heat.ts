import type { StartingRoute } from '../construct.ts';
import type { Snapshot } from '../state/journal.ts';

/** One run of the annealer. It is plain data, so any thread can run it. */
export interface Heat {
  /** Shared by a plan and those that merely go on from it. */
  lineage: number;
  /** Where it starts: from an earlier result, from a caller's routes, or else from nothing. */
  snapshot?: Snapshot;
  routes?: StartingRoute[];
  /** Whether to shake the timing of the routes first. */
  shaken?: boolean;
  /** Whether it is too short to repair a first plan that breaks many limits. */
  cautious?: boolean;
  /** The first and last temperature, in hops. */
  hot: number;
  cold: number;
}

/** A thread's work for one round: its heats share the iterations and the time equally. */
export interface Batch {
  heats: Heat[];
  iterations: number;
  endsAt: number;
}

/** The best plan of a heat, or where it ended if it found no valid one. */
export interface Result {
  lineage: number;
  snapshot: Snapshot;
  feasible: boolean;
  /** With penalties, if it is not feasible. */
  cost: number;
  /** No search can make it valid. */
  hopeless?: boolean;
}

export interface BatchResult {
  results: Result[];
  iterations: number;
}

export function byQuality(a: Result, b: Result): number {
  return Number(b.feasible) - Number(a.feasible) || a.cost - b.cost;
}

/** Milliseconds on a clock that all threads share. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}
