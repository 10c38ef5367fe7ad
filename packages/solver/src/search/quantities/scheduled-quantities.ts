import type { Instance } from '../instance/instance.ts';
import type { Schedule } from '../schedules/scheduler.ts';
import type { FloatColumn, Journal } from '../state/journal.ts';
import type { Penalties } from '../state/penalties.ts';
import type { Routes } from '../state/routes.ts';
import type { Quantities, Shipment } from './quantities.ts';

/** Leaves each quantity as its customer's schedule set it. */
export class ScheduledQuantities implements Quantities {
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

  worthOfRoom(_route: number): number {
    return 0;
  }

  give(_route: number): number {
    return 0;
  }

  adopt(site: number, schedule: Schedule): void {
    this.charge(site, schedule.cost - this.ownCost.values[site]!);
  }

  settle(_limit: number): boolean {
    return true;
  }

  reprice(): void {}

  transfers(): Shipment[] {
    return [];
  }

  protected charge(site: number, amount: number): void {
    this.ownCost.add(site, amount);
    this.total[0]! += amount;
  }
}
