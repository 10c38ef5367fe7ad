import type { Lock } from './locks.ts';
import type { Problem } from './problem.ts';

/** What the locks say of one customer in one period. */
export interface VisitRule {
  required: boolean;
  forbidden: boolean;
  quantity?: number;
  /** It is a stop of a frozen route. */
  frozen: boolean;
  /** Two locks disagree. */
  contradictory: boolean;
}

const FREE: VisitRule = { required: false, forbidden: false, frozen: false, contradictory: false };

/** Looks locks up by the index of the customer and of the period, both counted from 0. */
export type VisitRules = (customer: number, t: number) => Readonly<VisitRule>;

export function visitRules(problem: Problem, locks: readonly Lock[]): VisitRules {
  const indexOf = new Map(problem.customers.map(({ id }, i) => [id, i]));
  const rules = new Map<number, VisitRule>();
  for (const lock of locks) {
    for (const visit of lock.kind === 'freeze-route' ? lock.stops : [lock]) {
      const customer = indexOf.get(visit.site);
      if (customer === undefined || lock.period > problem.periods) continue;
      const key = customer * problem.periods + lock.period - 1;
      const rule = rules.get(key) ?? { ...FREE };
      rules.set(key, rule);
      if (lock.kind === 'forbid-visit') rule.forbidden = true;
      else rule.required = true;
      if ('quantity' in visit) {
        rule.contradictory ||= rule.quantity !== undefined && rule.quantity !== visit.quantity;
        rule.quantity = visit.quantity;
      }
      if (lock.kind === 'freeze-route') {
        rule.contradictory ||= rule.frozen;
        rule.frozen = true;
      }
      rule.contradictory ||= rule.required && rule.forbidden;
    }
  }
  return (customer, t) => rules.get(customer * problem.periods + t) ?? FREE;
}
