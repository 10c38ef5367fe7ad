// Solves a few problems of the recipe in a process of its own, so that trials can run side by side.
import { generateProblem, solve, type Cost, type SolveOptions } from '@tideover/solver';

export interface Trial extends Pick<SolveOptions, 'method' | 'iterations' | 'withoutOperators'> {
  customers: number;
  /** Seeds 1 to this. */
  problems: number;
  vehicleCapacity?: number;
  transferPrice?: number;
}

export interface Outcome extends Cost {
  optimal: boolean;
}

const { customers, problems, vehicleCapacity, transferPrice, ...options } = JSON.parse(process.argv[2]!) as Trial;
const outcomes: Outcome[] = [];
for (let seed = 1; seed <= problems; seed++) {
  const problem = generateProblem({ customers, seed });
  if (vehicleCapacity !== undefined) problem.vehicles[0]!.capacity = vehicleCapacity;
  if (transferPrice !== undefined) problem.transfers!.perUnitDistance = transferPrice;
  const { feasible, cost, optimal = false } = await solve(problem, options);
  if (!feasible) throw new Error(`No valid plan for seed ${seed} of ${process.argv[2]}.`);
  outcomes.push({ ...cost, optimal });
}
console.log(JSON.stringify(outcomes));
