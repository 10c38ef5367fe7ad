import type { Scales } from '../instance/scales.ts';
import type { Journal } from './journal.ts';

const LOAD = 0;
const LENGTH = 1;
const USUAL = 8;
const MILDEST = 0.02;
const HARSHEST = 1e9;

/** The prices of breaking a vehicle's limits. The search may pay them, which lets it cross between tight plans. */
export class Penalties {
  /** In hops: for a typical drop of overload, and for a hop of overrun. */
  private readonly pressure: Float64Array;

  constructor(
    private readonly scales: Scales,
    journal: Journal,
  ) {
    this.pressure = journal.totals(2).fill(USUAL);
  }

  /** For a unit over capacity. */
  get overload(): number {
    const { hopCost, drop, prohibitive } = this.scales;
    return Math.min((this.pressure[LOAD]! * hopCost) / drop, prohibitive / 2);
  }

  /** For a unit of distance over a limit. */
  get overrun(): number {
    return (this.pressure[LENGTH]! * this.scales.hopCost) / this.scales.hop;
  }

  /** For any wrong quantity, however small. It takes over where the price of a unit stops rising. */
  get flat(): number {
    const { hopCost, drop, prohibitive } = this.scales;
    return Math.max(0, this.pressure[LOAD]! * hopCost - (prohibitive * drop) / 2);
  }

  /** Raises both prices until a small excess costs as much as a route of its own. */
  stiffen(): void {
    this.pressure.fill(Math.max(USUAL, (4 * this.scales.tripCost) / this.scales.hopCost));
  }

  multiply(load: number, length: number): void {
    this.pressure[LOAD] = Math.min(HARSHEST, Math.max(MILDEST, this.pressure[LOAD]! * load));
    this.pressure[LENGTH] = Math.min(HARSHEST, Math.max(MILDEST, this.pressure[LENGTH]! * length));
  }
}
