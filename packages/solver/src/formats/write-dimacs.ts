import { evaluate } from '../evaluate/evaluate.ts';
import { InputError } from '../model/input-error.ts';
import type { PlanDecisions } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';

export interface DimacsRun {
  processor: string;
  seconds: number;
}

/** Throws an `InputError` if the challenge's solution file could not hold this problem's plans. */
export function assertFitsDimacs({ transfers, vehicles, customers }: Problem): void {
  const refuse = (what: string): InputError => new InputError(`The DIMACS format has no place for ${what}. Use JSON.`);
  if (transfers) throw refuse('transfers');
  if (vehicles.length > 1) throw refuse('more than one vehicle type');
  if (customers.some(({ shortageCost }) => shortageCost !== undefined)) throw refuse('lost sales');
}

/** The solution file of the DIMACS challenge. It numbers the warehouse 0, and the customers from 1 in their order. */
export function writeDimacsSolution(problem: Problem, plan: PlanDecisions, run: DimacsRun): string {
  assertFitsDimacs(problem);
  const { cost, periods } = evaluate(problem, plan);
  const nodeOf = new Map(problem.customers.map(({ id }, i) => [id, i + 1]));
  const lines = plan.periods.flatMap(({ routes }, t) => {
    const driven = routes.filter(({ stops }) => stops.length > 0);
    const routeLines = Array.from({ length: Math.max(problem.vehicles[0]!.count, driven.length) }, (_, r) => {
      const stops = driven[r]?.stops.map(({ site, quantity }) => `${nodeOf.get(site)} ( ${quantity} )`) ?? [];
      return `Route ${r + 1}: ${[0, ...stops, 0].join(' - ')}`;
    });
    return [`Day ${t + 1}`, ...routeLines];
  });
  const warehouseStock = periods.reduce((total, period) => total + (period.warehouseStock ?? 0), 0);
  const warehouseHolding = warehouseStock * problem.warehouse.holdingCost;
  const amounts = [Math.max(0, cost.holding - warehouseHolding), warehouseHolding, cost.total].map((amount) =>
    amount.toFixed(2),
  );
  const travel = Number.isInteger(cost.routing) ? cost.routing : cost.routing.toFixed(2);
  return [...lines, travel, ...amounts, run.processor, run.seconds.toFixed(2), ''].join('\n');
}
