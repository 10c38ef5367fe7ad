import type { Network } from '../case/network.ts';
import type { RouteInput } from '../model/dated-plan.ts';

interface Call {
  site: number;
  quantity: number;
  fillTo: number | undefined;
}

/** One period's routes, carried out on whatever stock the sites turn out to have. */
export class Deliveries {
  private readonly routes: { room: number; calls: Call[] }[];
  private readonly wanted: Float64Array;

  constructor(
    private readonly network: Network,
    routes: readonly RouteInput[],
    firm: boolean,
  ) {
    this.routes = routes.map(({ vehicleType = 0, stops }) => ({
      room: network.settings.vehicles[vehicleType]?.capacity ?? 0,
      calls: stops.flatMap(({ site: id, quantity, fillTo }) => {
        const site = network.indexOf.get(id);
        return site === undefined || !(quantity >= 0) ? [] : [{ site, quantity, fillTo: firm ? undefined : fillTo }];
      }),
    }));
    this.wanted = new Float64Array(network.sites.length);
  }

  /**
   * Adds the deliveries to `stock`, and returns their total. Each stop first gets up to its planned quantity; then
   * what is left on the vehicle and in the warehouse goes to the stops that need more.
   */
  carryOut(stock: Float64Array, supply: number): number {
    const { wanted } = this;
    const { drops } = this.network;
    let shipped = 0;
    const rooms = this.routes.map(({ room, calls }) => {
      for (const { site, quantity, fillTo } of calls) {
        const drop = drops[site]!;
        const held = stock[site]!;
        if (fillTo === undefined) wanted[site] = Math.max(0, Math.min(quantity, drop.capacity - held));
        else wanted[site] = fillTo > held ? drop.toward(fillTo, held, Infinity) : 0;
        const first = drop.atMost(Math.min(wanted[site], quantity, supply - shipped));
        stock[site] = held + first;
        wanted[site] -= first;
        shipped += first;
        room -= first;
      }
      return room;
    });
    this.routes.forEach(({ calls }, route) => {
      for (const { site, fillTo } of calls) {
        if (fillTo === undefined) continue;
        const more = drops[site]!.wholePacks(Math.min(wanted[site]!, rooms[route]!, supply - shipped));
        stock[site]! += more;
        shipped += more;
        rooms[route]! -= more;
      }
    });
    return shipped;
  }
}
