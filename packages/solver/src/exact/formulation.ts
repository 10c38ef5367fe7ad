import type { Lock } from '../model/locks.ts';
import type { PlanDecisions, Stop } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { visitRules } from '../model/visit-rules.ts';
import { LinearModel } from './linear-model.ts';
import { addRoutes, type FleetColumns } from './route-model.ts';
import { addBalances, addSites, addWindowCuts, type Setting, type SiteColumns } from './stock-model.ts';
import { addTransfers, type TransferColumns } from './transfer-model.ts';
import { unitsOf } from './units.ts';

export interface PeriodColumns {
  sites: SiteColumns[];
  fleets: FleetColumns[];
  transfers: TransferColumns[];
}

export interface Formulation extends Setting {
  symmetric: boolean;
  periods: PeriodColumns[];
}

/** The column of each leg of a route, once for each time that it is driven. */
function legsOf({ problem, symmetric }: Formulation, { legs }: FleetColumns, stops: readonly Stop[]): number[] {
  const nodes = [0, ...stops.map(({ site }) => problem.customers.findIndex(({ id }) => id === site) + 1), 0];
  return nodes.slice(1).map((b, k) => {
    const a = nodes[k]!;
    const [from, to] = symmetric && a > b ? [b, a] : [a, b];
    return legs.find((leg) => leg.from === from && leg.to === to)!.column;
  });
}

/** The paper's two stages as one mixed-integer model, widened to every rule of a plan. */
export function formulate(problem: Problem, locks: readonly Lock[]): Formulation {
  const setting = {
    model: new LinearModel(),
    problem,
    rules: visitRules(problem, locks),
    units: unitsOf(problem, locks),
  };
  const { distances } = problem;
  const symmetric = distances?.every((row, from) => row.every((length, to) => length === distances[to]![from])) ?? true;
  const sitesByPeriod = addSites(setting);
  const periods = sitesByPeriod.map((sites, t) => ({
    sites,
    fleets: addRoutes(setting, t, sites, symmetric),
    transfers: addTransfers(setting, t, sites),
  }));
  addBalances(setting, sitesByPeriod);
  addWindowCuts(setting, sitesByPeriod);

  const formulation = { ...setting, symmetric, periods };
  for (const lock of locks) {
    if (lock.kind !== 'freeze-route') continue;
    const fleet = periods[lock.period - 1]!.fleets.find(({ vehicleType }) => vehicleType === lock.vehicleType)!;
    const legs = legsOf(formulation, fleet, lock.stops);
    for (const leg of new Set(legs)) setting.model.equal(legs.filter((other) => other === leg).length, [leg, 1]);
  }
  return formulation;
}

/** The legs and paid transfers of a valid plan, as values of columns. HiGHS completes the rest. */
export function startingValues(formulation: Formulation, plan: PlanDecisions): Map<number, number> {
  const values = new Map<number, number>();
  const idOf = (i: number): string => formulation.problem.customers[i]!.id;
  for (const [t, { fleets, transfers }] of formulation.periods.entries()) {
    const period = plan.periods[t]!;
    for (const fleet of fleets) {
      for (const { column } of fleet.legs) values.set(column, 0);
      for (const { stops } of period.routes.filter(({ vehicleType }) => vehicleType === fleet.vehicleType))
        for (const leg of legsOf(formulation, fleet, stops)) values.set(leg, values.get(leg)! + 1);
    }
    for (const { from, to, used } of transfers)
      if (used !== undefined)
        values.set(used, Number(period.transfers.some((move) => move.from === idOf(from) && move.to === idOf(to))));
  }
  return values;
}
