import { evaluate } from '../evaluate/evaluate.ts';
import type { Rule } from '../evaluate/evaluation.ts';
import type { Lock } from '../model/locks.ts';
import type { Reason } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { isWholePacks } from '../model/quantities.ts';
import type { VisitRules } from '../model/visit-rules.ts';
import { showQuantity, showSite } from '../model/wording.ts';
import { proven } from './cause.ts';

/** Rules that frozen routes break by themselves, whatever else the plan does. */
const ROUTE_RULES = new Set<Rule>(['fleet-size', 'vehicle-capacity', 'max-distance', 'max-minutes', 'warehouse-stock']);

function frozenRouteReasons(problem: Problem, locks: readonly Lock[]): Reason[] {
  const frozen = locks.filter((lock) => lock.kind === 'freeze-route');
  if (frozen.length === 0) return [];
  const periods = Array.from({ length: problem.periods }, (_, t) => ({
    routes: frozen.filter(({ period }) => period === t + 1),
    transfers: [],
  }));
  return evaluate(problem, { periods }, { anyDemand: true })
    .violations.filter(({ rule }) => ROUTE_RULES.has(rule))
    .map(({ message, period }) => proven('locks', `The frozen routes break a rule. ${message}`, { period }));
}

/** Locks that contradict each other or a rule. */
export function lockReasons(problem: Problem, locks: readonly Lock[], rules: VisitRules): Reason[] {
  if (locks.length === 0) return [];
  const reasons = frozenRouteReasons(problem, locks);
  for (const [i, customer] of problem.customers.entries()) {
    const { id, packSize, minDrop = 0 } = customer;
    for (let period = 1; period <= problem.periods; period++) {
      const { contradictory, quantity } = rules(i, period - 1);
      const say = (fault: string): number =>
        reasons.push(proven('locks', `${showSite(customer)} has ${fault} in period ${period}.`, { site: id, period }));
      if (contradictory) say('locks that contradict each other');
      else if (quantity && (quantity < minDrop || (packSize !== undefined && !isWholePacks(quantity, packSize))))
        say(`a fixed quantity of ${showQuantity(quantity)}, which its pack size or smallest drop does not allow,`);
    }
  }
  return reasons;
}
