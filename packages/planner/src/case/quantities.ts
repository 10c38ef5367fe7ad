import type { Customer } from '@tideover/solver';

/** Quantities closer than this are the same. */
export const TINY = 1e-7;

/** Clears the binary dust from a quantity, so that three tenths are 0.3. */
export function tidy(quantity: number): number {
  return Math.abs(quantity) < 1e5 ? Math.round(quantity * 1e9) / 1e9 + 0 : Number(quantity.toPrecision(14));
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export type DropLimits = Pick<Customer, 'capacity' | 'packSize' | 'minDrop'>;

/** What one delivery to a site may be. */
export class DropRule {
  readonly capacity: number;
  /** The finest quantity worth telling apart at this site. */
  readonly grain: number;
  /** Deliveries are multiples of this, unless they fill a site that has no packs. */
  readonly unit: number;
  readonly smallest: number;
  private readonly packed: boolean;

  constructor(site: DropLimits, wholeUnits: boolean = false) {
    this.capacity = site.capacity;
    this.packed = site.packSize !== undefined;
    this.grain = wholeUnits ? 1 : 10 ** Math.floor(Math.log10((site.capacity || 1) / 100));
    this.unit = site.packSize ?? this.grain;
    this.smallest = this.packed
      ? tidy(Math.max(1, Math.ceil((site.minDrop ?? 0) / this.unit - TINY)) * this.unit)
      : site.minDrop || TINY;
  }

  /** The largest allowed delivery up to `limit`, or 0. */
  atMost(limit: number): number {
    const quantity = this.packed ? Math.floor(limit / this.unit + TINY) * this.unit : limit;
    return quantity >= this.smallest - TINY / 2 ? quantity : 0;
  }

  /** The allowed delivery that comes nearest to `level` on a vehicle with `room`, or 0 if none fits. */
  toward(level: number, stock: number, room: number): number {
    const most = this.atMost(Math.min(room, this.capacity - stock));
    if (level >= this.capacity) return most;
    const wanted = Math.max(1, Math.round((level - stock) / this.unit)) * this.unit;
    return Math.min(most, Math.max(wanted, this.smallest));
  }

  /** What a driver leaves who is told to fill to `level`: likewise, but rounded only to packs. */
  reaching(level: number, stock: number): number {
    if (this.packed) return this.toward(level, stock, Infinity);
    return Math.min(this.atMost(this.capacity - stock), Math.max(level - stock, this.smallest));
  }
}
