import type { Prior } from './regression.ts';

/** How much of the past is kept each period, at three speeds. The regressions learn how far to trust each. */
const SLOW = 0.985;
const MEDIUM = 0.92;
const FAST = 0.7;

/** The spread of sizes that is assumed until a site shows its own, and the number of demands that this is worth. */
const USUAL_CV2 = 0.35;
const USUAL_CV2_WEIGHT = 2;
/** The mean absolute error that goes with that spread. */
const USUAL_MISS = Math.sqrt((2 * USUAL_CV2) / Math.PI);
const MOST_SURPRISES = 200;

/** A mean that forgets, and that leans on a fallback while it has seen little. */
class FadingMean {
  private sum = 0;
  weight = 0;

  constructor(private readonly kept: number) {}

  fade(): void {
    this.sum *= this.kept;
    this.weight *= this.kept;
  }

  add(value: number, weight: number): void {
    this.sum += value;
    this.weight += weight;
  }

  mean(fallback: number, fallbackWeight: number): number {
    return (this.sum + fallback * fallbackWeight) / (this.weight + fallbackWeight);
  }
}

function priorOf(...terms: [weight: number, strength: number][]): Prior {
  return { weights: terms.map(([weight]) => weight), strength: terms.map(([, strength]) => strength) };
}

/** Bounded, so that a freak order, or a series in another unit of measure, cannot sway a regression. */
function logRatio(value: number, base: number): number {
  return Math.max(-2, Math.min(2, Math.log(value / base)));
}

export function logOdds(chance: number): number {
  return Math.log(chance / (1 - chance));
}

/** In the order of `Memory.chanceFeatures`. On its own, it is a blend of the slow and the medium rate. */
export const CHANCE_PRIOR = priorOf(
  [0, 20],
  [0, 20],
  [0.7, 5],
  [0.1, 5],
  [0, 5],
  [0, 10],
  [0, 10],
  [-0.3, 10],
  [0, 20],
  [0, 30],
);
/** In the order of `Memory.sizeFeatures`. */
export const SIZE_PRIOR = priorOf(
  [0, 20],
  [0.6, 0.5],
  [0.2, 0.5],
  [0.2, 0.5],
  [0.1, 0.5],
  [0, 5],
  [0, 20],
  [0, 20],
  [0, 20],
  [0, 20],
  [0, 20],
  [0, 20],
  [0, 1],
);
/** In the order of `Memory.spreadFeatures`. */
export const SPREAD_PRIOR = priorOf([0, 20], [0, 40], [0, 20], [0, 20], [0, 20]);

/** What one series has shown so far, with its season taken out, from its first demand on. */
export class Memory {
  demands = 0;
  private readonly rates = [new FadingMean(SLOW), new FadingMean(MEDIUM), new FadingMean(FAST)] as const;
  private readonly sizes = [new FadingMean(SLOW), new FadingMean(MEDIUM), new FadingMean(FAST)] as const;
  private readonly errors = new FadingMean(SLOW);
  private readonly misses = new FadingMean(SLOW);
  /** The log of each size over what was expected, in units of the typical miss at the time. */
  private readonly residuals: number[] = [];
  private readonly roots = new FadingMean(SLOW);
  private lastSize = 0;
  /** Periods since the last demand, and the demands that were to be expected in them. */
  private gap = 0;
  private missed = 0;
  private rateAtLastDemand = 0;

  /** `typicalSize` is that of the whole network, and `unit` the least that this series can order. */
  constructor(
    private readonly typicalSize: number,
    private readonly unit: number,
  ) {}

  /** `exposure` is the period's seasonal chance of demand against an ordinary period's. */
  observe(size: number, exposure: number): void {
    if (this.demands === 0 && size === 0) return;
    if (size > 0 && this.demands > 0) {
      const ratio = size / this.sizes[1].mean(this.size, 1);
      this.residuals.push(Math.log(ratio) / this.typicalMiss);
      this.errors.add(Math.min(9, (ratio - 1) ** 2), 1);
      this.misses.add(Math.min(1, Math.abs(ratio - 1)), 1);
    }
    this.errors.fade();
    this.misses.fade();
    this.roots.fade();
    for (let speed = 0; speed < 3; speed++) {
      this.rates[speed]!.fade();
      this.sizes[speed]!.fade();
      // The first demand starts the clock, so it says nothing of the rate.
      if (this.demands > 0) this.rates[speed]!.add(size > 0 ? 1 : 0, exposure);
      if (size > 0) this.sizes[speed]!.add(size, 1);
    }
    if (size > 0) {
      this.demands++;
      this.roots.add(Math.sqrt(size), 1);
      this.lastSize = size;
      this.gap = this.missed = 0;
      this.rateAtLastDemand = this.chance;
    } else {
      this.gap += exposure;
      this.missed += exposure * this.rateAtLastDemand;
    }
  }

  /** The long-run chance of demand, size and spread, which the regressions correct. */
  get chance(): number {
    return Math.min(0.998, this.rates[0].mean(0.55, 1));
  }

  get size(): number {
    return this.sizes[0].mean(this.lastSize, 1e-9);
  }

  /** The size beyond the first unit. A site that has only ever taken one may yet take two. */
  get excess(): number {
    return Math.max(0, this.size - this.unit) + this.unit / (1 + this.sizes[0].weight);
  }

  get cv2(): number {
    return Math.max(1e-6, this.errors.mean(USUAL_CV2, this.usualWeight));
  }

  /**
   * The log of past sizes over what was expected, rescaled to today's spread. They do not fade: a site that has had a
   * few huge orders may have another, however quiet it has been.
   */
  surprises(): number[] {
    const { typicalMiss } = this;
    return this.residuals.slice(-MOST_SURPRISES).map((residual) => residual * typicalMiss);
  }

  chanceFeatures(row: Float64Array, at: number): void {
    const slow = this.chance;
    const medium = Math.min(0.999, this.rates[1].mean(slow, 2));
    const fast = Math.min(0.999, this.rates[2].mean(medium, 2));
    const slowOdds = logOdds(slow);
    const mediumOdds = logOdds(medium);
    const justOrdered = this.gap === 0 ? 1 - slow : 0;
    const fresh = Math.exp(-this.missed);
    row[at] = 1;
    row[at + 1] = slowOdds;
    row[at + 2] = mediumOdds - slowOdds;
    row[at + 3] = logOdds(fast) - mediumOdds;
    row[at + 4] = justOrdered;
    row[at + 5] = fresh * (1 - slow);
    // A large order may last longer.
    row[at + 6] = fresh * logRatio(this.lastSize, this.size);
    // Far more silence than its rate explains: it may have stopped.
    row[at + 7] = Math.log(Math.max(1, this.missed / 3));
    row[at + 8] = 1 / Math.sqrt(this.demands);
    row[at + 9] = this.relativeSize();
  }

  sizeFeatures(row: Float64Array, at: number): void {
    const { size: slow, chance } = this;
    const medium = this.sizes[1].mean(slow, 0.5);
    const fast = this.sizes[2].mean(medium, 0.5);
    const drift = logRatio(medium, slow);
    const swing = logRatio(fast, medium);
    const doubt = 1 / (1 + this.sizes[0].weight);
    // Below 0 as far as a few large orders have pulled the mean up.
    const skew = Math.log(this.roots.mean(0, 0) ** 2 / slow);
    row[at] = Math.min(1, 20 * this.cv2);
    row[at + 1] = drift;
    row[at + 2] = swing;
    row[at + 3] = drift * chance;
    row[at + 4] = swing * chance;
    row[at + 5] = this.gap === 0 ? logRatio(this.lastSize, fast) : 0;
    row[at + 6] = doubt * this.relativeSize();
    row[at + 7] = doubt;
    row[at + 8] = Math.log(this.rates[1].mean(chance, 2) / chance);
    row[at + 9] = this.gap === 0 ? 1 - chance : 0;
    row[at + 10] = 1 - chance;
    row[at + 11] = Math.log(this.excess / (this.excess + this.unit));
    row[at + 12] = skew;
  }

  spreadFeatures(row: Float64Array, at: number): void {
    const doubt = 1 / Math.sqrt(1 + this.errors.weight);
    row[at] = 1;
    row[at + 1] = Math.log(this.cv2 / USUAL_CV2);
    row[at + 2] = doubt;
    row[at + 3] = doubt * Math.log(this.cv2 / USUAL_CV2);
    row[at + 4] = Math.min(1, this.unit / this.size);
  }

  private get usualWeight(): number {
    return USUAL_CV2_WEIGHT / (1 + (this.demands / 8) ** 2);
  }

  /** A measure of spread that one huge order hardly moves. */
  private get typicalMiss(): number {
    return Math.max(1e-3, this.misses.mean(USUAL_MISS, this.usualWeight));
  }

  private relativeSize(): number {
    return logRatio(this.size, this.typicalSize);
  }
}
