import { type Lock, showQuantity, type VisitRules, visitRules } from '@tideover/solver';
import { WAREHOUSE } from '../case/geography.ts';
import type { Network } from '../case/network.ts';
import { TINY } from '../case/quantities.ts';
import type { RouteInput } from '../model/dated-plan.ts';
import type { Trial } from '../simulation/trial.ts';
import { lowestIndex, StockCurve } from '../value/stock-curve.ts';
import { cheapestStop, isReachable } from './cheapest-stop.ts';
import { about, chanceOf, showDistance } from './wording.ts';

/** A site is at risk from this chance of running out before its first visit. */
const AT_RISK = 0.1;

/** Says why each stop of a plan is made and why others are not, from the plan's own simulation. */
export class Reasons {
  private readonly network: Network;
  private readonly rules: VisitRules;
  private readonly visited: Set<string>[];

  constructor(
    private readonly trial: Trial,
    locks: readonly Lock[],
  ) {
    this.network = trial.prepared.network;
    this.rules = visitRules(this.network.problem, locks);
    this.visited = trial.plan.map(
      ({ routes }) => new Set(routes.flatMap(({ stops }) => stops.map(({ site }) => site))),
    );
  }

  forStop(t: number, { stops }: RouteInput, position: number): { reason: string; detour: number } {
    const { network } = this;
    const { geography, settings } = network;
    const indexAt = (place: number): number => network.indexOf.get(stops[place]?.site ?? '') ?? WAREHOUSE;
    const [before, site, after] = [indexAt(position - 1), indexAt(position), indexAt(position + 1)];
    if (site === WAREHOUSE) return { reason: 'This is not a customer of the network.', detour: 0 };
    const detour = geography.between(before, site) + geography.between(site, after) - geography.between(before, after);

    const clauses = [this.riskClause(site, t), `this stop adds ${showDistance(network, Math.max(0, detour))}`];
    let lead = '';
    if (this.rules(site, t).required) lead = 'Locked by a planner. ';
    else if (settings.policy === 'reorder-point' && t === 0 && this.isDue(site))
      lead = `Stock is at or under the reorder level of ${about(this.reorderLevel(site))}. `;
    else if (settings.policy === 'risk' && t === 0) {
      const saving = this.saving(site, stops[position]!.quantity);
      if (saving > 0) clauses[1] += ` and saves about ${about(saving)} in shortfalls and later trips`;
    }
    return { reason: `${lead}${clauses.join('; ')}.`, detour };
  }

  /** Absent unless the site is at risk and has no stop in the first period. */
  forLeftOut(site: number): string | undefined {
    const { id } = this.network.sites[site]!;
    if (this.visited[0]?.has(id)) return undefined;
    const next = this.nextVisit(site, 0);
    const { runOuts, paths } = this.trial.simulation;
    const chance = runOuts[next - 1]![site]! / paths.count;
    if (chance < AT_RISK) return undefined;
    const { period, horizon } = this.network.settings;
    const sequel = next < horizon ? ` It is served in ${period} ${next + 1}.` : '';
    return `${chanceOf(chance)} of running out by ${period} ${next}, but ${this.obstacle(site)}.${sequel}`;
  }

  private obstacle(site: number): string {
    const { network, trial } = this;
    const { settings, largestLoad } = network;
    const { capacity, stock } = network.sites[site]!;
    const model = trial.prepared.models[site]!;
    const drop = network.drops[site]!;
    const fillsUp = settings.replenishment === 'order-up-to';
    if (!model.isOpen(0)) return `it is closed in ${settings.period} 1`;
    if (this.rules(site, 0).forbidden) return 'a lock forbids a stop';
    if (drop.atMost(capacity - stock) === 0) return 'it has no room for a delivery';
    if (!isReachable(network, site)) return 'no vehicle can reach it and return within its limits';
    if (fillsUp && drop.atMost(capacity - stock) > largestLoad + TINY) return 'no vehicle is large enough to fill it';
    if (settings.policy === 'reorder-point' && !this.isDue(site))
      return stock > 0
        ? `its stock of ${showQuantity(stock)} is above the reorder level of ${about(this.reorderLevel(site))}`
        : 'it has no usual demand, and so no reorder level';

    const level = model.levels[lowestIndex(this.costAfterDelivery(site).values)]!;
    const quantity = drop.toward(fillsUp || settings.policy !== 'risk' ? capacity : level, stock, largestLoad);
    const unshipped = trial.evaluation.periods[0]!.warehouseStock ?? Infinity;
    if (quantity > unshipped + TINY) return `the warehouse cannot spare ${about(quantity)} more`;
    const stop = cheapestStop(
      network,
      trial.plan[0]?.routes ?? [],
      trial.evaluation.periods[0]!.routes,
      site,
      quantity,
    );
    if (!stop) return `no vehicle has the room or the time to bring it ${about(quantity)}`;
    const price = `a stop would add ${showDistance(network, stop.detour)} and cost ${about(stop.cost)}`;
    if (settings.policy !== 'risk') return `the mean forecast calls for no delivery yet, and ${price}`;
    return `${price}, to save about ${about(Math.max(0, this.saving(site, quantity)))}`;
  }

  /** The chance of running out before the visit after `t`, were there no visit in `t`. */
  private riskClause(site: number, t: number): string {
    const { paths, closing } = this.trial.simulation;
    const { sites, settings } = this.network;
    const next = this.nextVisit(site, t);
    const demands = paths.periods.slice(t, next);
    let runOuts = 0;
    for (let cell = site; cell < paths.count * sites.length; cell += sites.length) {
      let stock = t === 0 ? sites[site]!.stock : closing[t - 1]![cell]!;
      for (const demand of demands) stock -= demand[cell]!;
      if (stock < -TINY) runOuts++;
    }
    return `${chanceOf(runOuts / paths.count)} of running out by ${settings.period} ${next} without it`;
  }

  private nextVisit(site: number, t: number): number {
    const { id } = this.network.sites[site]!;
    const next = this.visited.findIndex((ids, period) => period > t && ids.has(id));
    return Math.min(next < 0 ? Infinity : next, this.network.settings.horizon);
  }

  private costAfterDelivery(site: number): StockCurve {
    const { model, future, periodCosts } = this.trial.prepared.values[site]!;
    return new StockCurve(model.levels, model.periods[0]!.expect(future[1]!, periodCosts[0]));
  }

  /** What a delivery in the first period takes off the site's future cost. */
  private saving(site: number, quantity: number): number {
    const { stock } = this.network.sites[site]!;
    const cost = this.costAfterDelivery(site);
    return cost.at(stock) - cost.at(stock + quantity);
  }

  private reorderLevel(site: number): number {
    return Math.max(0, this.trial.prepared.rules[site]!.level);
  }

  private isDue(site: number): boolean {
    return this.network.sites[site]!.stock <= this.trial.prepared.rules[site]!.level + TINY;
  }
}
