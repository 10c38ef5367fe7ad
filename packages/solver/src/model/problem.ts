import { z } from 'zod';
import { parseInput, versionSchema } from './parse-input.ts';
import { findConflicts } from './problem-conflicts.ts';

export const REPLENISHMENTS = ['max-level', 'order-up-to'] as const;
export type Replenishment = (typeof REPLENISHMENTS)[number];

export const MAX_PERIODS = 1000;

// Whole numbers up to this size still add up exactly in a double.
const LARGEST = 1e15;
const amount = z.number().min(0).max(LARGEST);
const positive = z.number().positive().max(LARGEST);
const coordinate = z.number().min(-LARGEST).max(LARGEST);

const place = {
  id: z.string().min(1),
  /** Shown beside the id in messages. */
  name: z.string().optional(),
  x: coordinate.optional(),
  y: coordinate.optional(),
  lat: z.number().min(-90).max(90).optional(),
  lon: z.number().min(-180).max(180).optional(),
};

const warehouseSchema = z.strictObject({
  ...place,
  /** Absent: unlimited, and free to hold. */
  stock: amount.optional(),
  inflow: z.array(amount).optional(),
  holdingCost: amount.default(0),
});

const customerSchema = z.strictObject({
  ...place,
  capacity: amount,
  stock: amount.default(0),
  holdingCost: amount.default(0),
  demand: z.array(amount),
  minStock: amount.optional(),
  /** For a unit lost. Absent: the customer must never run out. */
  shortageCost: amount.optional(),
  /** Counted from 1. Absent: always open. */
  openPeriods: z.array(z.int().min(1)).optional(),
  packSize: positive.optional(),
  minDrop: amount.optional(),
  serviceMinutes: amount.optional(),
});

export const vehicleSchema = z
  .strictObject({
    id: z.string().min(1).optional(),
    count: z.int().min(0).max(1e6),
    capacity: positive,
    fixedCost: amount.optional(),
    /** Overrides `costs.perDistance`. */
    perDistance: amount.optional(),
    maxDistance: positive.optional(),
    maxMinutes: positive.optional(),
    /** Distance an hour. */
    speed: positive.optional(),
  })
  .refine((vehicle) => vehicle.maxMinutes === undefined || vehicle.speed !== undefined, {
    path: ['speed'],
    message: 'A shift length (maxMinutes) needs a speed.',
  });

export const costsSchema = z.strictObject({
  perDistance: amount.default(1),
  perStop: amount.default(0),
});

export const transfersSchema = z.strictObject({
  fixed: amount.optional(),
  perDistance: amount.optional(),
  perUnitDistance: amount.optional(),
  /** Each transfer is at most the receiver's capacity and the sender's stock after deliveries. */
  capped: z.boolean().optional(),
});

const problemSchema = z.strictObject({
  version: versionSchema,
  periods: z.int().min(1).max(MAX_PERIODS),
  replenishment: z.enum(REPLENISHMENTS).default('max-level'),
  roadFactor: positive.default(1),
  warehouse: warehouseSchema,
  customers: z.array(customerSchema),
  vehicles: z.array(vehicleSchema).min(1),
  costs: costsSchema.prefault({}),
  /** Absent: none allowed. */
  transfers: transfersSchema.optional(),
  /** From row to column, the warehouse first. */
  distances: z.array(z.array(amount)).optional(),
});

/** A problem with known demand, its defaults filled in. */
export type Problem = z.output<typeof problemSchema>;
/** A problem as a user writes it. */
export type ProblemInput = z.input<typeof problemSchema>;
export type Warehouse = Problem['warehouse'];
export type Customer = Problem['customers'][number];
export type VehicleType = z.output<typeof vehicleSchema>;
export type TransferPrices = z.output<typeof transfersSchema>;

const consistentProblemSchema = problemSchema.superRefine(
  (problem, context) => {
    for (const conflict of findConflicts(problem)) context.addIssue({ code: 'custom', ...conflict });
  },
  { when: ({ issues }) => issues.length === 0 },
);

/** Checks the content of a problem.json and fills in its defaults, or throws an `InputError`. */
export function parseProblem(value: unknown, subject?: string): Problem {
  return parseInput(consistentProblemSchema, value, subject);
}

/** `period` is counted from 1. */
export function isOpen(customer: Pick<Customer, 'openPeriods'>, period: number): boolean {
  return customer.openPeriods?.includes(period) ?? true;
}

export function transferCost(prices: TransferPrices, distance: number, quantity: number): number {
  return (prices.fixed ?? 0) + distance * ((prices.perDistance ?? 0) + quantity * (prices.perUnitDistance ?? 0));
}
