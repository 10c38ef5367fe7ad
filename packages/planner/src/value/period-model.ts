import type { Distribution } from '@tideover/forecast';
import type { StockCurve } from './stock-curve.ts';

/** One period of demand at one site, for each stock level after delivery. */
export class PeriodModel {
  /** Mean closing stock. */
  readonly left: Float64Array;
  /** The chance of going from level k to level j, at k * size + j. Stock between levels is split to keep its mean. */
  private readonly moves: Float64Array;

  constructor(
    readonly levels: Float64Array,
    readonly demand: Distribution,
  ) {
    const size = levels.length;
    const { values, chances } = demand;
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

  /** For each level, the mean of `curve` over the shortfall. */
  overShortfall(curve: StockCurve): Float64Array {
    const { values, chances } = this.demand;
    return this.levels.map((level) => {
      let mean = 0;
      for (let a = values.length - 1; a >= 0 && values[a]! > level; a--)
        mean += chances[a]! * curve.at(values[a]! - level);
      return mean;
    });
  }
}
