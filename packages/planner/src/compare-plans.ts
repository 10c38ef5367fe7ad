import { InputError } from '@tideover/solver';
import type { PreparedCase } from './case/prepare-case.ts';
import { TINY } from './case/quantities.ts';
import { likenessWarnings } from './explain/likeness.ts';
import type { PlanRoutes } from './model/dated-plan.ts';
import type { Comparison, DeliveryChange } from './model/results.ts';
import { defaultPathCount } from './simulation/demand-paths.ts';
import { mean, pairedDifference } from './simulation/statistics.ts';
import { byPart, Trial } from './simulation/trial.ts';

export interface ComparedPlan {
  prepared: PreparedCase;
  periods: PlanRoutes;
}

type Delivery = NonNullable<DeliveryChange['before']>;

/** Runs plans against the same sampled demand, each at its own prices, and sets each against the first. */
export function comparePlans(plans: readonly ComparedPlan[]): Comparison {
  if (plans.length === 0) throw new InputError('There are no plans to compare.');
  const paths = Math.min(...plans.map(({ prepared }) => defaultPathCount(prepared.network)));
  const trials = plans.map(({ prepared, periods }) => new Trial(prepared, periods, [], paths));
  const base = trials[0]!;
  const entries = trials.map((trial) => ({
    cost: trial.expectedCost(),
    ...trial.summary(),
    difference: {
      ...byPart((part) => pairedDifference(trial.costs[part], base.costs[part])),
      fillRate: pairedDifference(fillRates(trial), fillRates(base)),
    },
    changes: changesBetween(deliveriesOf(base), deliveriesOf(trial)),
  }));
  return { paths, entries, warnings: likenessWarnings(trials) };
}

/** Each path's loss over the mean demand, so that the mean over the paths is the plan's fill rate. */
function fillRates({ simulation }: Trial): Float64Array {
  const asked = mean(simulation.asked);
  return simulation.lost.map((lost) => (asked > 0 ? 1 - lost / asked : 1));
}

function deliveriesOf({ plan, prepared }: Trial): Map<string, Delivery[]> {
  const bySite = new Map<string, Delivery[]>();
  for (const [t, startsOn] of prepared.network.dates.entries())
    for (const { site, quantity } of plan[t]?.routes.flatMap(({ stops }) => stops) ?? [])
      bySite.set(site, [...(bySite.get(site) ?? []), { startsOn, quantity }]);
  return bySite;
}

/** Deliveries on the same date are one delivery. The rest pair up in order as moves. */
function changesBetween(first: Map<string, Delivery[]>, second: Map<string, Delivery[]>): DeliveryChange[] {
  const changes: DeliveryChange[] = [];
  for (const site of new Set([...first.keys(), ...second.keys()])) {
    const [old, fresh] = [first.get(site) ?? [], second.get(site) ?? []];
    const unmatched = fresh.filter(({ startsOn }) => !old.some((delivery) => delivery.startsOn === startsOn));
    for (const before of old) {
      const same = fresh.find(({ startsOn }) => startsOn === before.startsOn);
      const after = same ?? unmatched.shift();
      if (!after) changes.push({ kind: 'dropped', site, before });
      else if (!same) changes.push({ kind: 'moved', site, before, after });
      else if (Math.abs(after.quantity - before.quantity) > TINY)
        changes.push({ kind: 'resized', site, before, after });
    }
    for (const after of unmatched) changes.push({ kind: 'added', site, after });
  }
  return changes;
}
