import type { Lock } from '../model/locks.ts';
import type { Plan, PlanPeriod, Reason } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { provenReasons } from '../reasons/proven-reasons.ts';
import { evaluate } from './evaluate.ts';
import type { Violation } from './evaluation.ts';

export const MOST_REASONS = 20;

export function notFoundReasons(violations: readonly Violation[]): Reason[] {
  const reasons = new Map<string, Reason>();
  for (const { rule, message, site, period } of violations) {
    // A site that runs out usually stays out, and its first period says it all.
    const key = `${rule} ${site ?? period}`;
    if (reasons.has(key) || reasons.size >= MOST_REASONS) continue;
    reasons.set(key, {
      message: `The closest plan found breaks a rule. ${message}`,
      ...(site !== undefined && { site }),
      period,
      cause: rule,
      proven: false,
    });
  }
  return [...reasons.values()];
}

/**
 * Turns a search's best decisions into a plan, with the evaluator's cost and verdict. If they break a rule, the
 * plan says why no valid one can exist where that can be proven, and otherwise what this one breaks.
 */
export function finishPlan(problem: Problem, decisions: readonly PlanPeriod[], locks: readonly Lock[] = []): Plan {
  const driven = Array.from({ length: problem.periods }, (_, t) => ({
    routes: decisions[t]?.routes.filter(({ stops }) => stops.length > 0) ?? [],
    transfers: decisions[t]?.transfers ?? [],
  }));
  const { feasible, cost, violations, periods: summaries } = evaluate(problem, { periods: driven }, { locks });
  const periods = driven.map(({ routes, transfers }, t) => ({
    routes: routes.map(({ vehicleType, stops }, r) => {
      const { load, distance, minutes } = summaries[t]!.routes[r]!;
      return { vehicleType, stops, load, distance, ...(minutes !== undefined && { minutes }) };
    }),
    transfers,
  }));
  const plan: Plan = { version: 1, feasible, cost, periods };
  if (feasible) return plan;
  const proven = provenReasons(problem, locks);
  return { ...plan, reasons: proven.length > 0 ? proven : notFoundReasons(violations) };
}
