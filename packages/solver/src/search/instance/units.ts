import type { Lock } from '../../model/locks.ts';
import type { Problem } from '../../model/problem.ts';
import { statedQuantities } from '../../model/stated-quantities.ts';
import type { ScheduleGraph } from '../schedules/schedule-graph.ts';

const FINEST = 1e9;

function* quantitiesOf(problem: Problem, locks: readonly Lock[], graphs: readonly ScheduleGraph[]): Generator<number> {
  yield* statedQuantities(problem, locks);
  for (const graph of graphs) for (const { quantity = 0 } of graph) yield quantity;
}

/** The smallest power of ten that makes every quantity whole, as far as the customers' totals stay exact. */
export function unitsOf(problem: Problem, locks: readonly Lock[], graphs: readonly ScheduleGraph[] = []): number {
  let total = 1;
  for (const { capacity, stock, demand } of problem.customers)
    total += demand.reduce((sum, quantity) => sum + quantity, Math.max(capacity, stock));
  const finest = Math.min(FINEST, Number.MAX_SAFE_INTEGER / (4 * total));

  let units = 1;
  for (const quantity of quantitiesOf(problem, locks, graphs)) {
    while (units * 10 <= finest && Math.round(quantity * units) / units !== quantity) units *= 10;
    if (units * 10 > finest) break;
  }
  return units;
}
