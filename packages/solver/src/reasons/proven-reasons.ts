import type { Lock } from '../model/locks.ts';
import type { Reason } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { visitRules } from '../model/visit-rules.ts';
import { lockReasons } from './lock-reasons.ts';
import { networkReasons } from './network-reasons.ts';
import { reachOfCustomers } from './reach.ts';
import { siteReason } from './site-reason.ts';

/** Quick proofs that no valid plan exists. An empty list proves nothing. */
export function provenReasons(problem: Problem, locks: readonly Lock[] = []): Reason[] {
  const rules = visitRules(problem, locks);
  const contradictions = lockReasons(problem, locks, rules);
  if (contradictions.length > 0) return contradictions;

  const hasFleet = problem.vehicles.some(({ count }) => count > 0);
  const orderUpTo = problem.replenishment === 'order-up-to';
  const canTransfer = problem.transfers !== undefined && problem.customers.length > 1;
  const sites = reachOfCustomers(problem).flatMap(({ roundTrip, largestLoad }, i) => {
    const customer = problem.customers[i]!;
    return (
      siteReason({ customer, orderUpTo, canTransfer, largestLoad, rule: (t) => rules(i, t) }, roundTrip, hasFleet) ?? []
    );
  });
  return [...sites, ...networkReasons(problem)];
}
