import { evaluate, type Evaluation, InputError, type Lock, type PlanDecisions } from '@tideover/solver';
import type { PreparedCase } from '../case/prepare-case.ts';
import { sum } from '../case/quantities.ts';
import type { CostParts, LikelyTransfer, Outlook, PlanRoutes, SiteOutlook } from '../model/dated-plan.ts';
import { defaultPathCount } from './demand-paths.ts';
import { Simulation } from './simulate.ts';
import { mean, middleRange, rounded } from './statistics.ts';

const MOST_PATHS = 20_000;
const LIKELY_CHANCE = 0.02;
const LIKELY_A_PERIOD = 10;

export function byPart<Value>(value: (part: keyof CostParts) => Value): Record<keyof CostParts, Value> {
  return {
    total: value('total'),
    routing: value('routing'),
    holding: value('holding'),
    transfers: value('transfers'),
    shortage: value('shortage'),
  };
}

export function decisionsOf(plan: PlanRoutes): PlanDecisions {
  return {
    periods: plan.map(({ routes }) => ({
      routes: routes.map(({ vehicleType = 0, stops }) => ({
        vehicleType,
        stops: stops.map(({ site, quantity }) => ({ site, quantity })),
      })),
      transfers: [],
    })),
  };
}

/** A plan, checked against the rules that hold for any demand, and run against sampled demand. */
export class Trial {
  readonly evaluation: Evaluation;
  readonly simulation: Simulation;
  /** By path. */
  readonly costs: Record<keyof CostParts, Float64Array>;

  constructor(
    readonly prepared: PreparedCase,
    readonly plan: PlanRoutes,
    locks: readonly Lock[] = [],
    paths = defaultPathCount(prepared.network),
  ) {
    if (!Number.isInteger(paths) || paths < 1 || paths > MOST_PATHS)
      throw new InputError(`The number of paths must be a whole number from 1 to ${MOST_PATHS}, not ${paths}.`);
    this.evaluation = evaluate(prepared.network.problem, decisionsOf(plan), { locks, anyDemand: true });
    this.simulation = new Simulation(prepared, plan, prepared.paths(paths));
    const { holding, transfers, shortage } = this.simulation;
    const routing = new Float64Array(paths).fill(this.evaluation.cost.routing);
    const total = routing.map((cost, path) => cost + holding[path]! + transfers[path]! + shortage[path]!);
    this.costs = { total, routing, holding, transfers, shortage };
  }

  expectedCost(): CostParts {
    const cost = byPart((part) => rounded(mean(this.costs[part])));
    return { ...cost, total: rounded(cost.routing + cost.holding + cost.transfers + cost.shortage) };
  }

  summary(): Pick<Outlook, 'fillRate' | 'closingStock' | 'distance' | 'loadUse'> {
    const { simulation, evaluation, plan } = this;
    const { sites, settings } = this.prepared.network;
    const driven = evaluation.periods.flatMap(({ routes }) => routes);
    const room = sum(
      plan.flatMap(({ routes }) =>
        routes.map(({ vehicleType = 0, stops }) => (stops.length && settings.vehicles[vehicleType]?.capacity) ?? 0),
      ),
    );
    return {
      fillRate: rounded(simulation.fillRate),
      closingStock: rounded(mean(simulation.closing.at(-1)!) * sites.length),
      distance: rounded(sum(driven.map(({ distance }) => distance))),
      loadUse: room > 0 ? rounded(sum(driven.map(({ load }) => load)) / room) : 0,
    };
  }

  outlook(): Outlook {
    const { asked, lost, paths, transferCount } = this.simulation;
    return {
      paths: paths.count,
      ...this.summary(),
      costRange: byPart((part) => middleRange(this.costs[part].slice())),
      fillRateRange: middleRange(asked.map((units, path) => (units > 0 ? 1 - lost[path]! / units : 1))),
      transferCount: rounded(transferCount / paths.count),
      likelyTransfers: this.likelyTransfers(),
      sites: this.prepared.network.sites.map((_, site) => this.siteOutlook(site)),
    };
  }

  private likelyTransfers(): LikelyTransfer[] {
    const { sites } = this.prepared.network;
    const { count } = this.simulation.paths;
    return this.simulation.lanes.flatMap((lanes, t) =>
      lanes
        .usedOn(LIKELY_CHANCE * count)
        .slice(0, LIKELY_A_PERIOD)
        .map(({ from, to, quantity, paths }) => ({
          period: t + 1,
          from: sites[from]!.id,
          to: sites[to]!.id,
          chance: rounded(paths / count),
          quantity: rounded(quantity / paths),
        })),
    );
  }

  private siteOutlook(site: number): SiteOutlook {
    const { closing, runOuts, lostUnits, pathsWithLoss, paths } = this.simulation;
    const { sites } = this.prepared.network;
    const stocks = new Float64Array(paths.count);
    const periods = closing.map((table, t) => {
      for (let path = 0; path < paths.count; path++) stocks[path] = table[path * sites.length + site]!;
      const { low, high } = middleRange(stocks);
      return {
        demand: rounded(this.prepared.demand[site]!.periods[t]!.mean),
        stock: rounded(mean(stocks)),
        stockLow: low,
        stockHigh: high,
        runOutChance: rounded(runOuts[t]![site]! / paths.count),
        shortfallChance: rounded(this.simulation.shortfalls[t]![site]! / paths.count),
      };
    });
    return {
      site: sites[site]!.id,
      runOutChance: periods.at(-1)!.runOutChance,
      lostSaleChance: rounded(pathsWithLoss[site]! / paths.count),
      expectedLost: rounded(lostUnits[site]! / paths.count),
      periods,
    };
  }
}
