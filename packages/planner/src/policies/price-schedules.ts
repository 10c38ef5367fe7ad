import { type Lock, visitRules } from '@tideover/solver';
import type { PreparedCase } from '../case/prepare-case.ts';
import { sum } from '../case/quantities.ts';
import type { SiteValue } from '../value/site-value.ts';
import { forecastPolicy, reorderPointPolicy } from './baselines.ts';
import { riskPolicy } from './risk.ts';
import type { SitePolicy } from './site-policy.ts';
import { type SiteSchedules, siteSchedules } from './site-schedules.ts';

export interface Pricing {
  values: readonly SiteValue[];
  /** Whether later periods may count on stops that the plan does not hold. */
  replanning: boolean;
}

/** Every site's schedules, at the prices of the case's policy. */
export function priceSchedules(prepared: PreparedCase, locks: readonly Lock[], pricing: Pricing): SiteSchedules[] {
  const { network } = prepared;
  const rules = visitRules(network.problem, locks);
  const scarce = isScarce(prepared);
  return sitePolicies(prepared, pricing).map((policy, site) => siteSchedules(network, site, policy, rules, scarce));
}

function sitePolicies(prepared: PreparedCase, { values, replanning }: Pricing): SitePolicy[] {
  const { network, models } = prepared;
  const { policy } = network.settings;
  if (policy === 'risk') return values.map((value) => riskPolicy(value, replanning));
  const baseline = policy === 'forecast' ? forecastPolicy : reorderPointPolicy;
  return prepared.rules.map((rule, i) => baseline(network, models[i]!, i, rule));
}

/** Whether the fleet or the warehouse could be too small for the loads that the sites would like. */
function isScarce({ network, demand }: PreparedCase): boolean {
  const { settings, sites, problem } = network;
  const fleet = sum(settings.vehicles.map(({ count, capacity }) => count * capacity));
  const room = sum(sites.map(({ capacity, stock }) => capacity - stock));
  const asked = sum(demand.flatMap(({ periods }) => periods.map(({ mean }) => mean)));
  return (2 * asked) / settings.horizon > fleet || (problem.warehouse.stock ?? Infinity) < room + asked;
}
