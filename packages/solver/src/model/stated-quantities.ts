import type { Lock } from './locks.ts';
import type { Problem } from './problem.ts';

/** Every quantity that the problem and its locks state, from which a method learns how fine its units must be. */
export function* statedQuantities(problem: Problem, locks: readonly Lock[]): Generator<number> {
  yield problem.warehouse.stock ?? 0;
  yield* problem.warehouse.inflow ?? [];
  for (const { capacity } of problem.vehicles) yield capacity;
  for (const { capacity, stock, minStock = 0, packSize = 0, minDrop = 0, demand } of problem.customers)
    yield* [capacity, stock, minStock, packSize, minDrop, ...demand];
  for (const lock of locks) {
    if (lock.kind === 'fix-quantity') yield lock.quantity;
    if (lock.kind === 'freeze-route') yield* lock.stops.map(({ quantity }) => quantity);
  }
}
