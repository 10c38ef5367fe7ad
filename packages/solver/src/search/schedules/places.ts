import type { Random } from '../../model/random.ts';
import type { Instance } from '../instance/instance.ts';
import { IndexSet } from '../state/index-set.ts';
import type { Neighbours } from '../state/neighbours.ts';
import { NO_ROUTE, type Routes } from '../state/routes.ts';

/** About one good place in this many is overlooked, which varies the result (Christiaens and Vanden Berghe 2020). */
const BLINK = 60;
/** How many stops, and ends of routes, `findNearby` tries. A large fleet offers enough choice in fewer. */
const USUAL_LOOK = { stops: 14, ends: 5 };
const BRIEF_LOOK = { stops: 8, ends: 1 };
const LARGE_FLEET = 30;

/** Finds where on a route a customer would add the shortest detour. */
export class Places {
  /** By route, for the customer last asked about: the stop to follow (0 for the warehouse), and the added distance. */
  readonly after: Int32Array;
  readonly detour: Float64Array;
  private readonly near: IndexSet;
  private untilBlink = BLINK;

  constructor(
    private readonly instance: Instance,
    private readonly routes: Routes,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    const count = instance.periods * instance.slots;
    this.after = new Int32Array(count);
    this.detour = new Float64Array(count);
    this.near = new IndexSet(count);
  }

  /** Tries every place on one route. */
  findOn(site: number, period: number, route: number): void {
    const { sites, distance, reverse } = this.instance;
    const next = this.routes.next.values;
    const leg = this.routes.leg.values;
    const row = period * sites;
    const own = site * sites;
    let stop = this.routes.first.values[route]!;
    let least = reverse[own]! + distance[own + stop]! - distance[stop]!;
    let after = 0;
    while (stop !== 0) {
      const following = next[row + stop]!;
      const detour = reverse[own + stop]! + distance[own + following]! - leg[row + stop]!;
      if (detour < least && !this.blinks()) {
        least = detour;
        after = stop;
      }
      stop = following;
    }
    this.after[route] = after;
    this.detour[route] = least;
  }

  /**
   * Tries the places beside the nearest stops, and the ends of a few routes, which all pass the warehouse. Returns the
   * routes that it met, of the `used` that the period has.
   */
  findNearby(site: number, period: number, used: number): IndexSet {
    const { stops, ends } = used > LARGE_FLEET ? BRIEF_LOOK : USUAL_LOOK;
    this.near.clear();
    this.tryNearestStops(site, period, stops);
    for (let type = 0; type < this.instance.vehicles.length; type++) this.tryEnds(site, period, type, ends);
    return this.near;
  }

  private tryNearestStops(site: number, period: number, count: number): void {
    const { sites, distance, reverse } = this.instance;
    const routeOf = this.routes.routeOf.values;
    const next = this.routes.next.values;
    const previous = this.routes.previous.values;
    const leg = this.routes.leg.values;
    const row = period * sites;
    const own = site * sites;
    const nearest = this.neighbours.of(site);
    for (let k = 0, found = 0; k < nearest.length && found < count; k++) {
      const stop = nearest[k]!;
      const route = routeOf[row + stop]!;
      if (route === NO_ROUTE) continue;
      found++;
      const earlier = previous[row + stop]!;
      const behind = this.blinks()
        ? Infinity
        : reverse[own + stop]! + distance[own + next[row + stop]!]! - leg[row + stop]!;
      const ahead =
        reverse[own + earlier]! + distance[own + stop]! - (earlier === 0 ? distance[stop]! : leg[row + earlier]!);
      if (ahead < behind) this.keep(route, earlier, ahead);
      else this.keep(route, stop, behind);
    }
  }

  private tryEnds(site: number, period: number, type: number, count: number): void {
    const { routes } = this;
    const { sites, distance, reverse } = this.instance;
    const own = site * sites;
    const used = routes.countInUse(period, type);
    const start = used > count ? this.random.below(used) : 0;
    for (let k = 0; k < Math.min(used, count); k++) {
      const route = routes.routeInUse(period, type, (start + k) % used);
      const first = routes.first.values[route]!;
      const last = routes.last.values[route]!;
      const opening = reverse[own]! + distance[own + first]! - distance[first]!;
      const closing = reverse[own + last]! + distance[own]! - routes.leg.values[period * sites + last]!;
      if (closing < opening) this.keep(route, last, closing);
      else this.keep(route, 0, opening);
    }
  }

  private keep(route: number, after: number, detour: number): void {
    if (this.near.has(route) && detour >= this.detour[route]!) return;
    this.near.add(route);
    this.detour[route] = detour;
    this.after[route] = after;
  }

  private blinks(): boolean {
    if (--this.untilBlink > 0) return false;
    this.untilBlink = 1 + this.random.below(2 * BLINK);
    return true;
  }
}
