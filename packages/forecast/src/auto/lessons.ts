import { CHANCE_PRIOR, logOdds, type Memory, SIZE_PRIOR, SPREAD_PRIOR } from './memory.ts';
import { type Examples, fit, type Prior, score } from './regression.ts';
import type { Track } from './tracks.ts';

/** The weights of the three regressions, for one distance ahead. */
export interface Model {
  chance: number[];
  size: number[];
  spread: number[];
}

/** One freak order must not teach more than this many ordinary ones. */
const MAX_RATIO = 20;

/** The log-odds of demand in a period whose season multiplies the usual chance by `factor`. */
export function seasonalOdds(chance: number, factor: number = 1): number {
  return logOdds(Math.min(0.998, chance * factor));
}

function emptyExamples({ weights }: Prior, rows: number): Examples {
  const width = weights.length;
  return {
    width,
    count: 0,
    features: new Float64Array(rows * width),
    targets: new Float64Array(rows),
    offsets: new Float64Array(rows),
    precisions: new Float64Array(rows),
  };
}

/** Moments of the past: what a series had shown by then, to be set against what it did next. */
export class Lessons {
  private readonly chance: Examples;
  private readonly size: Examples;
  private readonly spread: Examples;
  private readonly tracks: Track[] = [];
  private readonly times: Int32Array;
  private readonly chances: Float64Array;
  private readonly excesses: Float64Array;
  private readonly sizePrecisions: Float64Array;

  constructor(rows: number) {
    this.chance = emptyExamples(CHANCE_PRIOR, rows);
    this.size = emptyExamples(SIZE_PRIOR, rows);
    this.spread = emptyExamples(SPREAD_PRIOR, rows);
    this.times = new Int32Array(rows);
    this.chances = new Float64Array(rows);
    this.excesses = new Float64Array(rows);
    this.sizePrecisions = new Float64Array(rows);
  }

  /** `memory` has seen `track` up to and including period `t`. */
  add(track: Track, t: number, memory: Memory): void {
    const { chance, size, spread } = this;
    const row = this.tracks.push(track) - 1;
    chance.count = size.count = spread.count = row + 1;
    this.times[row] = t;
    this.chances[row] = memory.chance;
    this.excesses[row] = memory.excess;
    this.sizePrecisions[row] = (memory.excess / memory.size) ** 2 / Math.max(0.05, memory.cv2) / 2;
    memory.chanceFeatures(chance.features, row * chance.width);
    memory.sizeFeatures(size.features, row * size.width);
    memory.spreadFeatures(spread.features, row * spread.width);
    spread.offsets[row] = Math.log(memory.cv2);
  }

  /** Learns to forecast from `nearest` to `farthest` periods ahead. Each moment is set against the mean of that range. */
  learn(nearest: number, farthest: number, start?: Model): Model {
    const { chance, size, spread } = this;
    const range = farthest - nearest + 1;
    this.tracks.forEach((track, row) => {
      let known = 0;
      let exposure = 0;
      let demands = 0;
      let ratios = 0;
      let squares = 0;
      const last = Math.min(this.times[row]! + farthest, track.values.length - 1);
      for (let t = this.times[row]! + nearest; t <= last; t++) {
        const value = track.values[t]!;
        if (Number.isNaN(value)) continue;
        known++;
        exposure += track.chanceSeason?.factors[t] ?? 1;
        if (value === 0) continue;
        const ratio = Math.min(MAX_RATIO, Math.max(0, value - 1 / track.perUnit) / this.excesses[row]!);
        demands++;
        ratios += ratio;
        squares += ratio * ratio;
      }
      chance.targets[row] = demands / known;
      chance.offsets[row] = seasonalOdds(this.chances[row]!, exposure / known);
      chance.precisions[row] = known / range;
      size.targets[row] = ratios / demands;
      size.precisions[row] = (this.sizePrecisions[row]! * demands) / range;
      spread.targets[row] = squares / demands;
      spread.precisions[row] = demands / range;
    });

    const sizeWeights = fit(size, 'ratio', SIZE_PRIOR, start?.size);
    // The spread is learnt from the errors that the size regression leaves.
    this.tracks.forEach((track, row) => {
      const ratio = size.targets[row]!;
      if (Number.isNaN(ratio)) return;
      const expected = Math.exp(score(sizeWeights, size.features, row * size.width));
      const squaredError = Math.max(0, spread.targets[row]! - 2 * ratio * expected + expected * expected);
      const units = this.excesses[row]! * track.perUnit;
      spread.targets[row] = Math.min(MAX_RATIO, squaredError * (units / (1 + units * expected)) ** 2);
    });
    return {
      chance: fit(chance, 'chance', CHANCE_PRIOR, start?.chance),
      size: sizeWeights,
      spread: fit(spread, 'ratio', SPREAD_PRIOR, start?.spread),
    };
  }
}
