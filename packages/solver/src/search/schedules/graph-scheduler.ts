import type { Instance } from '../instance/instance.ts';
import { ANY_QUANTITY, REQUIRED } from '../instance/visit-rules.ts';
import { OFFERS, type Offers } from './offers.ts';
import type { ScheduleGraph } from './schedule-graph.ts';
import { NO_VISIT, type Schedule, type Scheduler } from './scheduler.ts';
import { stockGraph, type Step } from './stock-graph.ts';

/** Steps as columns, in rising order of `from`. */
interface FlatGraph {
  states: number;
  requiredVisits: number;
  from: Int32Array;
  to: Int32Array;
  period: Int32Array;
  cost: Float64Array;
  quantity: Float64Array;
  short: Float64Array;
}

/** The cheapest schedule as a shortest path: for order-up-to, for a few packs, and for graphs that a caller gives. */
export class GraphScheduler implements Scheduler {
  private readonly graphs: (FlatGraph | undefined)[];
  /** By state, for the best path to it. Meeting more required visits counts before cost. */
  private met = new Int32Array(0);
  private cost = new Float64Array(0);
  private shipped = new Float64Array(0);
  private lastStep = new Int32Array(0);

  constructor(private readonly instance: Instance) {
    this.graphs = Array.from({ length: instance.sites }, () => undefined);
  }

  best(site: number, offers: Offers, schedule: Schedule): boolean {
    const graph = this.graphs[site] ?? this.prepare(site);
    const { sites, visitRule, shortageCost, graphs } = this.instance;
    const { met, cost, shipped, lastStep } = this;
    const shortPrice = graphs ? 0 : Math.min(shortageCost[site]!, offers.transferPrice);
    for (let state = 1; state < graph.states; state++) met[state] = -1;

    for (let step = 0; step < graph.from.length; step++) {
      const from = graph.from[step]!;
      let visits = met[from]!;
      if (visits < 0) continue;
      const period = graph.period[step]!;
      const quantity = graph.quantity[step]!;
      let total = cost[from]! + graph.cost[step]!;
      if (graph.short[step]! > 0) total += graph.short[step]! * shortPrice;
      if (period >= 0) {
        if (offers.count[period] === 0) continue;
        let visit = Infinity;
        for (let offer = period * OFFERS; offer < period * OFFERS + offers.count[period]!; offer++)
          visit = Math.min(visit, offers.costOf(offer, quantity));
        const overdrawn = Math.min(quantity, shipped[from]! + quantity - offers.warehouseRoom[period]!);
        total += overdrawn > 0 ? visit + overdrawn * offers.overPrice : visit;
        if (visitRule[period * sites + site]! >= REQUIRED) visits++;
      }
      const to = graph.to[step]!;
      if (visits < met[to]! || (visits === met[to] && total >= cost[to]!)) continue;
      met[to] = visits;
      cost[to] = total;
      shipped[to] = shipped[from]! + quantity;
      lastStep[to] = step;
    }
    if (met[graph.states - 1]! < graph.requiredVisits) return false;

    for (let period = 0; period < schedule.offer.length; period++) schedule.offer[period] = NO_VISIT;
    schedule.cost = 0;
    schedule.flexible = false;
    for (let state = graph.states - 1; state > 0; state = graph.from[lastStep[state]!]!) {
      const step = lastStep[state]!;
      const period = graph.period[step]!;
      schedule.cost += graph.cost[step]! + (graph.short[step]! > 0 ? graph.short[step]! * shortPrice : 0);
      if (period < 0) continue;
      schedule.quantity[period] = graph.quantity[step]!;
      schedule.offer[period] = offers.cheapest(period, graph.quantity[step]!);
    }
    return true;
  }

  private prepare(site: number): FlatGraph {
    const { instance } = this;
    const { periods, sites, holdingCost, visitRule } = instance;
    const given = instance.graphs?.[site - 1];
    const steps = given ? stepsOf(given, instance, site) : stockGraph(instance, site);
    const states = 1 + (given ?? steps).reduce((highest, { to }) => Math.max(highest, to), 1);
    if (states > this.met.length) {
      this.met = new Int32Array(2 * states);
      this.cost = new Float64Array(2 * states);
      this.shipped = new Float64Array(2 * states);
      this.lastStep = new Int32Array(2 * states);
    }
    const graph = {
      states,
      requiredVisits: 0,
      from: new Int32Array(steps.length),
      to: new Int32Array(steps.length),
      period: new Int32Array(steps.length),
      cost: new Float64Array(steps.length),
      quantity: new Float64Array(steps.length),
      short: new Float64Array(steps.length),
    };
    for (let cell = site; cell < periods * sites; cell += sites)
      if (visitRule[cell]! >= REQUIRED) graph.requiredVisits++;
    steps.forEach(({ from, to, period, cost, quantity, short }, step) => {
      graph.from[step] = from;
      graph.to[step] = to;
      graph.period[step] = period;
      graph.cost[step] = cost - quantity * holdingCost[0]! * (periods - period);
      graph.quantity[step] = quantity;
      graph.short[step] = short;
    });
    return (this.graphs[site] = graph);
  }
}

function stepsOf(graph: ScheduleGraph, { units, sites, lockedQuantity }: Instance, site: number): Step[] {
  return graph
    .map(({ from, to, cost, period = 0, quantity = 0 }) => ({
      from,
      to,
      cost,
      period: period - 1,
      quantity: period > 0 ? Math.round(quantity * units) : 0,
      short: 0,
    }))
    .filter(({ period, quantity }) => {
      const locked = period < 0 ? ANY_QUANTITY : lockedQuantity[period * sites + site];
      return locked === ANY_QUANTITY || locked === quantity;
    })
    .sort((a, b) => a.from - b.from);
}
