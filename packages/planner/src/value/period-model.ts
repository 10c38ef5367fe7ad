import type { Distribution } from '@tideover/forecast';
import type { StockCurve } from './stock-curve.ts';

/** One period of demand at one site, for each stock level after delivery. */
export class PeriodModel {
  /** Mean closing stock. */
  readonly left: Float64Array;
  /** The chance of going from level k to level j, at k * size + j. Stock between levels is split to keep its mean. */
  private readonly moves: Float64Array;
  private readonly values: Float64Array;
  private readonly chances: Float64Array;

  constructor(
    readonly levels: Float64Array,
    readonly demand: Distribution,
  ) {
    const size = levels.length;
    const values = (this.values = new Float64Array(demand.values));
    const chances = (this.chances = new Float64Array(demand.chances));
    this.left = new Float64Array(size);
    this.moves = new Float64Array(size * size);
    for (let k = 0; k < size; k++) {
      let below = Math.max(0, k - 1);
      let empty = 1;
      for (let a = 0; a < values.length && values[a]! < levels[k]!; a++) {
        const stock = levels[k]! - values[a]!;
        while (levels[below]! > stock) below--;
        const share = (stock - levels[below]!) / (levels[below + 1]! - levels[below]!);
        this.moves[k * size + below]! += chances[a]! * (1 - share);
        this.moves[k * size + below + 1]! += chances[a]! * share;
        this.left[k]! += chances[a]! * stock;
        empty -= chances[a]!;
      }
      this.moves[k * size]! += empty;
    }
  }

  /** For each level, `now` plus the mean of `later` over the closing stock. */
  expect(later: Float64Array, now?: Float64Array, into: Float64Array = new Float64Array(later.length)): Float64Array {
    const size = later.length;
    const { moves } = this;
    for (let k = 0; k < size; k++) {
      let mean = now ? now[k]! : 0;
      for (let j = 0, at = k * size; j <= k; j++) mean += moves[at + j]! * later[j]!;
      into[k] = mean;
    }
    return into;
  }

  /** The chance of each closing level, from the chance of each level after delivery. */
  advance(chances: Float64Array): Float64Array {
    const size = chances.length;
    const closing = new Float64Array(size);
    for (let k = 0; k < size; k++)
      if (chances[k]! > 1e-6) for (let j = 0; j <= k; j++) closing[j]! += chances[k]! * this.moves[k * size + j]!;
    return closing;
  }

  /** For each level, the mean of `curve` over the shortfall. */
  overShortfall(curve: StockCurve): Float64Array {
    const { values, chances } = this;
    const { levels } = this;
    const { levels: sizes, values: costs } = curve;
    const means = new Float64Array(levels.length);
    for (let k = 0, first = 0; k < levels.length; k++) {
      const level = levels[k]!;
      while (first < values.length && values[first]! <= level) first++;
      let mean = 0;
      for (let a = first, piece = 1; a < values.length; piece++) {
        const slope = (costs[piece]! - costs[piece - 1]!) / (sizes[piece]! - sizes[piece - 1]!);
        const base = costs[piece - 1]! - slope * (sizes[piece - 1]! + level);
        const end = piece < sizes.length - 1 ? level + sizes[piece]! : Infinity;
        for (; a < values.length && values[a]! <= end; a++) mean += chances[a]! * (base + slope * values[a]!);
      }
      means[k] = mean;
    }
    return means;
  }
}
