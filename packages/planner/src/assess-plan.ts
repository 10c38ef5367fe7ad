import type { PreparedCase } from './case/prepare-case.ts';
import { Reasons } from './explain/reasons.ts';
import { warningsFor } from './explain/warnings.ts';
import type { DatedPeriod, DatedPlan, PlanRoutes } from './model/dated-plan.ts';
import type { AssessOptions } from './model/results.ts';
import { rounded } from './simulation/statistics.ts';
import { Trial } from './simulation/trial.ts';

/** Gives any routes their expected cost, their outlook, the reason for each stop, and the rules that they break. */
export function assessPlan(prepared: PreparedCase, plan: PlanRoutes, options: AssessOptions = {}): DatedPlan {
  const { locks = [], paths } = options;
  const trial = new Trial(prepared, plan, locks, paths);
  const { evaluation } = trial;
  const reasons = new Reasons(trial, locks);

  const periods = prepared.network.dates.map((startsOn, t): DatedPeriod => ({
    startsOn,
    routes: (plan[t]?.routes ?? []).map((route, r) => ({
      vehicleType: route.vehicleType ?? 0,
      ...evaluation.periods[t]!.routes[r]!,
      stops: route.stops.map(({ site, quantity, fillTo }, position) => {
        const { reason, detour } = reasons.forStop(t, route, position);
        return { site, quantity, ...(t > 0 && fillTo !== undefined && { fillTo }), detour: rounded(detour), reason };
      }),
    })),
    transfers: [],
  }));

  const outlook = trial.outlook();
  for (const [index, site] of outlook.sites.entries()) {
    const reason = reasons.forLeftOut(index);
    if (reason) site.leftOutReason = reason;
  }
  return {
    version: 1,
    feasible: evaluation.feasible,
    reasons: evaluation.violations,
    warnings: warningsFor(trial),
    policy: prepared.network.settings.policy,
    cost: trial.expectedCost(),
    periods,
    outlook,
  };
}
