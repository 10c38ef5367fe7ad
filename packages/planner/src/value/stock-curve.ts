const STEPS = 32;

/** The stock levels at which a site's costs are worked out: from 0 to its capacity, and closest where stock is low. */
export function stockLevels(capacity: number, typicalOrder: number, unit: number): Float64Array {
  const top = capacity || unit;
  const firstStep = Math.min(top / STEPS, Math.max(unit, typicalOrder / 4));
  const bend = Math.log(top / firstStep) / Math.log(STEPS);
  const levels = new Set<number>();
  for (let step = 0; step < STEPS; step++)
    levels.add(Math.min(top, Math.round((top * (step / STEPS) ** bend) / unit) * unit));
  return Float64Array.from(levels.add(top));
}

/** A function of a quantity: straight between its levels, and straight on past the last. */
export class StockCurve {
  constructor(
    readonly levels: Float64Array,
    readonly values: Float64Array,
  ) {}

  at(quantity: number): number {
    const { levels, values } = this;
    let low = 0;
    let high = levels.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (levels[middle]! <= quantity) low = middle;
      else high = middle;
    }
    const share = (quantity - levels[low]!) / (levels[high]! - levels[low]!);
    return values[low]! + share * (values[high]! - values[low]!);
  }

  /** The greatest slope, which is below 0 if it only falls. */
  steepestRise(): number {
    const { levels, values } = this;
    let steepest = -Infinity;
    for (let k = 1; k < levels.length; k++)
      steepest = Math.max(steepest, (values[k]! - values[k - 1]!) / (levels[k]! - levels[k - 1]!));
    return steepest;
  }
}

export function straightCurve(slope: number): StockCurve {
  return new StockCurve(Float64Array.of(0, 1), Float64Array.of(0, slope));
}

/** The first index with the least value. */
export function lowestIndex(values: Float64Array): number {
  let lowest = 0;
  for (let k = 1; k < values.length; k++) if (values[k]! < values[lowest]! - 1e-9) lowest = k;
  return lowest;
}

export function dot(chances: Float64Array, values: Float64Array): number {
  let total = 0;
  for (let k = 0; k < chances.length; k++) total += chances[k]! * values[k]!;
  return total;
}
