import { Random } from '../model/random.ts';
import type { Instance } from './instance/instance.ts';
import { FROZEN, REQUIRED } from './instance/visit-rules.ts';
import type { Quantities } from './quantities/quantities.ts';
import { RouteFlow } from './quantities/route-flow.ts';
import { ScheduledQuantities } from './quantities/scheduled-quantities.ts';
import { StockFlow } from './quantities/stock-flow.ts';
import { GraphScheduler } from './schedules/graph-scheduler.ts';
import { MaxLevelScheduler } from './schedules/max-level.ts';
import { OFFERS, Offers } from './schedules/offers.ts';
import { NO_VISIT, Schedule, type Scheduler } from './schedules/scheduler.ts';
import { hasFewStates } from './schedules/stock-graph.ts';
import { IndexSet } from './state/index-set.ts';
import { Journal } from './state/journal.ts';
import { Neighbours } from './state/neighbours.ts';
import { Penalties } from './state/penalties.ts';
import { NO_ROUTE, Routes } from './state/routes.ts';

/** One plan in the making, and the operations that moves are written in. Each thread has its own. */
export class Search {
  readonly journal = new Journal();
  readonly random: Random;
  readonly routes: Routes;
  readonly penalties: Penalties;
  readonly quantities: Quantities;
  readonly neighbours: Neighbours;
  readonly offers: Offers;
  /** Scratch space for moves: the customers they work on, and a number and a place in a list for each. */
  readonly chosen: IndexSet;
  readonly keys: Float64Array;
  readonly list: Int32Array;

  private readonly schedulers: Scheduler[];
  private readonly answer: Schedule;

  constructor(
    readonly instance: Instance,
    random = new Random(0),
    readonly interrupted: () => boolean = () => false,
  ) {
    const { journal } = this;
    const { sites, periods, graphs } = instance;
    this.random = random;
    const routes = (this.routes = new Routes(instance, journal));
    const penalties = (this.penalties = new Penalties(instance.scales, journal));
    if (!graphs && (instance.transfers || instance.warehouseSupply))
      this.quantities = new StockFlow(instance, routes, penalties, journal, random, interrupted);
    else if (graphs || instance.orderUpTo || instance.fixedDrops)
      this.quantities = new ScheduledQuantities(instance, routes, penalties, journal);
    else this.quantities = new RouteFlow(instance, routes, penalties, journal);
    this.neighbours = new Neighbours(instance);
    this.offers = new Offers(instance, routes, this.quantities, penalties, this.neighbours, random);
    this.chosen = new IndexSet(sites);
    this.keys = new Float64Array(sites);
    this.list = new Int32Array(sites);

    const [byGraph, byLevel] = [new GraphScheduler(instance), new MaxLevelScheduler(instance)];
    this.schedulers = Array.from({ length: sites }, (_, site) =>
      graphs || hasFewStates(instance, site) ? byGraph : byLevel,
    );
    this.answer = new Schedule(periods);
    this.commit();
  }

  /** The plan's true cost, once settled. */
  get cost(): number {
    return this.routes.cost + this.quantities.cost;
  }

  get quantitiesFit(): boolean {
    return this.routes.overload === 0 && this.quantities.penalty === 0;
  }

  get feasible(): boolean {
    return this.quantitiesFit && this.routes.overrun === 0;
  }

  /** The cost with the price of every broken rule: what the search minimises. */
  get energy(): number {
    const { routes, penalties } = this;
    const energy = this.cost + routes.overrun * penalties.overrun;
    if (this.quantitiesFit) return energy;
    return energy + routes.overload * penalties.overload + this.quantities.penalty + penalties.flat;
  }

  randomCustomer(): number {
    return 1 + this.random.below(this.instance.sites - 1);
  }

  /** The route of a visit that may be moved, or `NO_ROUTE`. */
  movableRoute(site: number, period: number): number {
    const cell = period * this.instance.sites + site;
    return this.instance.visitRule[cell] === FROZEN ? NO_ROUTE : this.routes.routeOf.values[cell]!;
  }

  /** Takes the customer off every route that is not frozen. `schedule` must follow before the move ends. */
  unschedule(site: number): void {
    for (let period = 0; period < this.instance.periods; period++)
      if (this.movableRoute(site, period) !== NO_ROUTE) this.routes.remove(site, period);
  }

  /** Gives an unscheduled customer its best schedule at the current offers. False if it has none. */
  schedule(site: number): boolean {
    const { offers } = this;
    offers.gatherAll(site);
    const schedule = this.ask(site);
    if (!schedule) return this.quantities.takesAnyVisits && this.visitWhereRequired(site);
    for (let period = 0; period < this.instance.periods; period++) {
      const offer = schedule.offer[period]!;
      if (offer !== NO_VISIT && offers.route[offer] !== NO_ROUTE)
        this.routes.insert(site, offers.route[offer]!, offers.after[offer]!, schedule.quantity[period]!);
    }
    this.quantities.adopt(site, schedule);
    return true;
  }

  /** The customer's best schedule at the offers as they stand. It is valid until the next question. */
  ask(site: number): Schedule | undefined {
    return this.schedulers[site]!.best(site, this.offers, this.answer) ? this.answer : undefined;
  }

  /** Adds one visit at the period's best place for this quantity. False if no vehicle can come. */
  visit(site: number, period: number, quantity: number): boolean {
    const { offers } = this;
    offers.gather(site, period, quantity, true);
    if (offers.count[period] === 0) return false;
    const offer = period * OFFERS;
    this.routes.insert(site, offers.route[offer]!, offers.after[offer]!, quantity);
    return true;
  }

  /** Sets the best quantities for the visits. False if the energy would surely exceed `limit`: then undo. */
  settle(limit: number): boolean {
    return this.quantities.settle(limit - this.routes.cost - this.routes.overrun * this.penalties.overrun);
  }

  /** Multiplies the prices of overloads and overruns. */
  press(load: number, length: number): void {
    this.penalties.multiply(load, length);
    this.quantities.reprice();
    if (this.settle(Infinity)) this.commit();
    else this.undo();
  }

  commit(): void {
    this.journal.commit();
    this.routes.forgetTouches();
  }

  undo(): void {
    this.journal.undo();
    this.routes.forgetTouches();
  }

  private visitWhereRequired(site: number): boolean {
    const { periods, sites, visitRule } = this.instance;
    for (let period = 0; period < periods; period++)
      if (visitRule[period * sites + site] === REQUIRED && !this.visit(site, period, 0)) return false;
    return true;
  }
}
