import type { Instance } from '../instance/instance.ts';
import type { Schedule } from '../schedules/scheduler.ts';
import type { FloatColumn, Journal } from '../state/journal.ts';
import type { Penalties } from '../state/penalties.ts';
import type { Routes } from '../state/routes.ts';
import type { Shipment } from './quantities.ts';

/** The cost of a plan whose customers are independent but for vehicles and warehouse: the sum of their schedules. */
export class ScheduleCosts {
  readonly takesAnyVisits = false;
  private readonly ownCost: FloatColumn;
  private readonly total: Float64Array;

  constructor(
    protected readonly instance: Instance,
    protected readonly routes: Routes,
    protected readonly penalties: Penalties,
    journal: Journal,
  ) {
    this.ownCost = journal.floats(instance.sites);
    this.total = journal.totals(1).fill(instance.idleWarehouseCost);
  }

  get cost(): number {
    return this.total[0]!;
  }

  get penalty(): number {
    const supply = this.instance.warehouseSupply;
    if (!supply) return 0;
    let overdrawn = 0;
    for (let period = 0, shipped = 0; period < supply.length; period++) {
      shipped += this.routes.shipped[period]!;
      overdrawn = Math.max(overdrawn, shipped - supply[period]!);
    }
    return overdrawn * this.penalties.overload;
  }

  adopt(site: number, schedule: Schedule): void {
    this.charge(site, schedule.cost - this.ownCost.values[site]!);
  }

  transfers(): Shipment[] {
    return [];
  }

  protected charge(site: number, amount: number): void {
    this.ownCost.add(site, amount);
    this.total[0]! += amount;
  }
}
