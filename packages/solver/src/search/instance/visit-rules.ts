import type { Lock } from '../../model/locks.ts';
import type { Problem } from '../../model/problem.ts';

export const FORBIDDEN = 0;
export const OPTIONAL = 1;
export const REQUIRED = 2;
/** Required, and on a route that may not change. */
export const FROZEN = 3;

export const ANY_QUANTITY = -1;

export interface FrozenRoute {
  period: number;
  vehicleType: number;
  stops: number[];
}

/** Calendars and locks, by cell. */
export interface VisitRules {
  open: Uint8Array;
  visitRule: Uint8Array;
  lockedQuantity: Float64Array;
  frozenRoutes: FrozenRoute[];
}

export function siteNumbers({ customers }: Problem): Map<string, number> {
  return new Map(customers.map(({ id }, index) => [id, index + 1]));
}

/** Where locks contradict each other one of them wins here, and the evaluator reports the other. */
export function compileVisitRules(problem: Problem, locks: readonly Lock[], units: number): VisitRules {
  const sites = problem.customers.length + 1;
  const open = new Uint8Array(problem.periods * sites);
  for (const [index, { openPeriods }] of problem.customers.entries()) {
    const periods = openPeriods ?? Array.from({ length: problem.periods }, (_, period) => period + 1);
    for (const period of periods) open[(period - 1) * sites + index + 1] = 1;
  }
  const visitRule = open.map((isOpen) => (isOpen ? OPTIONAL : FORBIDDEN));
  const lockedQuantity = new Float64Array(open.length).fill(ANY_QUANTITY);
  const frozenRoutes: FrozenRoute[] = [];

  const numbers = siteNumbers(problem);
  for (const lock of locks) {
    const period = lock.period - 1;
    const apply = (id: string, rule: number, quantity?: number): void => {
      const cell = period * sites + numbers.get(id)!;
      if (visitRule[cell] === FROZEN) return;
      visitRule[cell] = rule;
      if (quantity !== undefined) lockedQuantity[cell] = Math.round(quantity * units);
    };
    if (lock.kind === 'forbid-visit') apply(lock.site, FORBIDDEN);
    else if (lock.kind === 'require-visit') apply(lock.site, REQUIRED);
    else if (lock.kind === 'fix-quantity') apply(lock.site, REQUIRED, lock.quantity);
    else {
      const { vehicleType } = lock;
      const stops = [...new Set(lock.stops.map(({ site }) => numbers.get(site)!))];
      const taken = frozenRoutes.filter((route) => route.period === period && route.vehicleType === vehicleType);
      if (taken.length >= problem.vehicles[vehicleType]!.count) continue;
      if (stops.some((site) => visitRule[period * sites + site] === FROZEN)) continue;
      for (const { site, quantity } of lock.stops) apply(site, FROZEN, quantity);
      frozenRoutes.push({ period, vehicleType, stops });
    }
  }
  return { open, visitRule, lockedQuantity, frozenRoutes };
}
