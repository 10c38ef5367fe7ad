/** One period's demand: a few possible quantities, each with its chance. */
export class Distribution {
  readonly mean: number;
  private readonly cumulative: number[] = [];

  /** `values` are at least 0 and rise; `chances` add up to 1. `Distribution.of` sees to both. */
  constructor(
    readonly values: readonly number[],
    readonly chances: readonly number[],
  ) {
    let mean = 0;
    let sum = 0;
    for (let index = 0; index < values.length; index++) {
      mean += values[index]! * chances[index]!;
      this.cumulative.push((sum += chances[index]!));
    }
    this.mean = mean;
  }

  static certain(quantity: number): Distribution {
    return new Distribution([quantity], [1]);
  }

  /** From quantities in any order, with weights on any scale. */
  static of(weighted: Iterable<readonly [quantity: number, weight: number]>): Distribution {
    const weights = new Map<number, number>();
    let total = 0;
    for (const [quantity, weight] of weighted) {
      if (weight <= 0) continue;
      weights.set(quantity, (weights.get(quantity) ?? 0) + weight);
      total += weight;
    }
    if (total === 0) return Distribution.certain(0);
    const values = [...weights.keys()].sort((a, b) => a - b);
    return new Distribution(
      values,
      values.map((value) => weights.get(value)! / total),
    );
  }

  get variance(): number {
    return this.values.reduce((sum, value, index) => sum + this.chances[index]! * (value - this.mean) ** 2, 0);
  }

  /** The least quantity that covers demand with this probability. Of a uniform random number, it is a sample. */
  quantile(probability: number): number {
    const { cumulative } = this;
    const wanted = probability - 1e-12;
    let low = 0;
    let high = cumulative.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle]! >= wanted) high = middle;
      else low = middle + 1;
    }
    return this.values[low]!;
  }

  /** The chance that demand is more than `stock`. */
  chanceAbove(stock: number): number {
    let chance = 0;
    for (let index = this.values.length - 1; index >= 0 && this.values[index]! > stock; index--) {
      chance += this.chances[index]!;
    }
    return Math.min(1, chance);
  }

  /** The mean of the demand that `stock` cannot serve. */
  expectedShortage(stock: number): number {
    let shortage = 0;
    for (let index = this.values.length - 1; index >= 0 && this.values[index]! > stock; index--) {
      shortage += this.chances[index]! * (this.values[index]! - stock);
    }
    return shortage;
  }

  /**
   * The chances of 0, `step`, 2 × `step` and so on. A quantity between two points is shared between them, which
   * keeps the mean. With `maxPoints`, the last point also takes all that lies beyond it.
   */
  onGrid(step: number, maxPoints: number = Infinity): Float64Array {
    const last = Math.min(maxPoints - 1, Math.ceil(this.values.at(-1)! / step));
    const grid = new Float64Array(last + 1);
    this.values.forEach((value, index) => {
      const position = Math.min(last, value / step);
      const below = Math.floor(position);
      grid[below]! += this.chances[index]! * (1 - (position - below));
      if (position > below) grid[below + 1]! += this.chances[index]! * (position - below);
    });
    return grid;
  }

  /** This demand and a certain quantity on top. */
  plus(quantity: number): Distribution {
    return new Distribution(
      this.values.map((value) => tidy(value + quantity)),
      this.chances,
    );
  }
}

/** Undoes binary rounding, so that three tenths print as 0.3. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}
