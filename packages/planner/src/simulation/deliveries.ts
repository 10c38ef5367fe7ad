import { DropRule, type DropLimits, tidy, TINY } from '../case/quantities.ts';
import type { RouteInput } from '../model/dated-plan.ts';
import type { Settings } from '../model/settings.ts';

interface Call {
  site: number;
  quantity: number;
  fillTo: number | undefined;
  /** On the run in hand: what the site needs, and what it has had. */
  wanted: number;
  given: number;
}

interface DeliveryRules {
  drops: readonly DropRule[];
  indexOf: ReadonlyMap<string, number>;
  settings: Pick<Settings, 'vehicles'>;
}

/** One period's routes, carried out on whatever stock the sites turn out to have. */
export class Deliveries {
  private readonly drops: readonly DropRule[];
  private readonly routes: { capacity: number; room: number; calls: Call[] }[];

  constructor({ drops, indexOf, settings }: DeliveryRules, routes: readonly RouteInput[], firm: boolean) {
    this.drops = drops;
    this.routes = routes.map(({ vehicleType = 0, stops }) => ({
      capacity: settings.vehicles[vehicleType]?.capacity ?? 0,
      room: 0,
      calls: stops.flatMap(({ site: id, quantity, fillTo }) => {
        const site = indexOf.get(id);
        if (site === undefined || !(quantity >= 0)) return [];
        return [{ site, quantity, fillTo: firm ? undefined : fillTo, wanted: 0, given: 0 }];
      }),
    }));
  }

  /**
   * Adds the deliveries to `stock`, and returns their total. Each stop first gets up to its planned quantity; then
   * what is left on the vehicle and in the warehouse goes to the stops that need more.
   */
  carryOut(stock: Float64Array, supply: number): number {
    const { drops } = this;
    let shipped = 0;
    for (const route of this.routes) {
      route.room = route.capacity;
      for (const call of route.calls) {
        const { site, quantity, fillTo } = call;
        const drop = drops[site]!;
        const held = stock[site]!;
        if (fillTo === undefined) call.wanted = Math.min(quantity, drop.capacity - held);
        else call.wanted = fillTo > held + TINY ? drop.reaching(fillTo, held) : 0;
        call.given = drop.atMost(Math.min(call.wanted, quantity, supply - shipped));
        stock[site] = held + call.given;
        shipped += call.given;
        route.room -= call.given;
      }
    }
    for (const route of this.routes)
      for (const { site, fillTo, wanted, given } of route.calls) {
        if (fillTo === undefined) continue;
        const more = drops[site]!.atMost(Math.min(wanted, given + Math.min(route.room, supply - shipped))) - given;
        if (more <= 0) continue;
        stock[site]! += more;
        shipped += more;
        route.room -= more;
      }
    return shipped;
  }
}

/** What one period of a plan brings to each of `sites`, by the rule that its simulation follows. */
export function plannedDeliveries(
  routes: readonly RouteInput[],
  sites: readonly (DropLimits & { id: string; stock: number })[],
  settings: Pick<Settings, 'vehicles'>,
  warehouseSupply: number = Infinity,
): number[] {
  const drops = sites.map((site) => new DropRule(site));
  const indexOf = new Map(sites.map(({ id }, i) => [id, i]));
  const stock = Float64Array.from(sites, (site) => site.stock);
  new Deliveries({ drops, indexOf, settings }, routes, false).carryOut(stock, warehouseSupply);
  return sites.map((site, i) => tidy(stock[i]! - site.stock));
}
