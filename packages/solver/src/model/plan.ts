import { z } from 'zod';
import { parseInput, versionSchema } from './parse-input.ts';

export const stopSchema = z.strictObject({ site: z.string().min(1), quantity: z.number().min(0) });

const routeSchema = z.strictObject({
  /** Indexes the problem's `vehicles`. */
  vehicleType: z.int().min(0).default(0),
  stops: z.array(stopSchema),
  /** Load, distance and minutes follow from the stops. The evaluator works them out anew. */
  load: z.number().optional(),
  distance: z.number().optional(),
  minutes: z.number().optional(),
});

const transferSchema = z.strictObject({ from: z.string().min(1), to: z.string().min(1), quantity: z.number().min(0) });

const periodSchema = z.strictObject({
  startsOn: z.iso.date().optional(),
  routes: z.array(routeSchema).default([]),
  transfers: z.array(transferSchema).default([]),
});

const costSchema = z.strictObject({
  total: z.number(),
  routing: z.number(),
  holding: z.number(),
  transfers: z.number(),
  shortage: z.number(),
});

const reasonSchema = z.strictObject({
  message: z.string(),
  site: z.string().optional(),
  /** Counted from 1. */
  period: z.int().optional(),
  /** A `Cause`, or the `Rule` that the best attempt broke. Later releases may add more. */
  cause: z.string().optional(),
  /** True when no valid plan can exist; false when none was found. */
  proven: z.boolean().optional(),
});

const operatorUseSchema = z.strictObject({
  name: z.string(),
  uses: z.int(),
  /** How often it gave the best plan so far. */
  newBests: z.int(),
  weight: z.number(),
});

const searchSchema = z.strictObject({
  method: z.string(),
  seed: z.number(),
  iterations: z.number(),
  /** From `alns`. */
  operators: z.array(operatorUseSchema).optional(),
});

const planSchema = z.strictObject({
  version: versionSchema,
  feasible: z.boolean().optional(),
  cost: costSchema.optional(),
  periods: z.array(periodSchema),
  lowerBound: z.number().optional(),
  optimal: z.boolean().optional(),
  reasons: z.array(reasonSchema).optional(),
  fillRate: z.number().optional(),
  search: searchSchema.optional(),
});

export type Stop = z.output<typeof stopSchema>;
export type Route = z.output<typeof routeSchema>;
export type Transfer = z.output<typeof transferSchema>;
export type PlanPeriod = z.output<typeof periodSchema>;
export type Cost = z.output<typeof costSchema>;
export type Reason = z.output<typeof reasonSchema>;
export type OperatorUse = z.output<typeof operatorUseSchema>;
export type SearchReport = z.output<typeof searchSchema>;

/** The decisions of a plan, which are all that the evaluator and a warm start read. */
export interface PlanDecisions {
  periods: PlanPeriod[];
}

/** A plan.json as read. One written by hand may leave out `feasible` and `cost`. */
export type PlanFile = z.output<typeof planSchema>;

/** A plan as a solver returns it. */
export interface Plan extends PlanFile {
  feasible: boolean;
  cost: Cost;
}

/** Checks the shape of a plan.json, or throws an `InputError`. `evaluate` judges its content. */
export function parsePlan(value: unknown, subject?: string): PlanFile {
  return parseInput(planSchema, value, subject);
}
