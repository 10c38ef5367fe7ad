import type { Plan } from '../model/plan.ts';

/** A valid plan beats one that is not; then the cheaper wins; then the first. */
export function betterPlan(first: Plan, second: Plan | undefined): Plan {
  return second?.feasible && (!first.feasible || second.cost.total < first.cost.total) ? second : first;
}
