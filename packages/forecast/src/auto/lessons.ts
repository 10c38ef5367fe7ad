import { CHANCE_PRIOR, logOdds, type Memory, SIZE_PRIOR, SPREAD_PRIOR } from './memory.ts';
import { type Examples, fit, type Prior, score } from './regression.ts';
import type { Track } from './tracks.ts';

/** The weights of the three regressions, for one distance ahead. */
export interface Model {
  chance: number[];
  size: number[];
  spread: number[];
}

/** How the season moves the log-odds of demand in period `t`. */
export function seasonalOdds(track: Track, chance: number, t: number): number {
  return logOdds(Math.min(0.998, chance * (track.chanceSeason?.factors[t] ?? 1)));
}

function emptyExamples({ weights }: Prior, rows: number): Examples {
  const width = weights.length;
  return {
    width,
    count: 0,
    features: new Float64Array(rows * width),
    targets: new Float64Array(rows),
    offsets: new Float64Array(rows),
    precisions: new Float64Array(rows).fill(1),
  };
}

/** Moments of the past: what a series had shown by then, to be set against what it did next. */
export class Lessons {
  private readonly chance: Examples;
  private readonly size: Examples;
  private readonly spread: Examples;
  private readonly tracks: Track[] = [];
  private readonly times: Int32Array;
  private readonly baseChances: Float64Array;
  private readonly baseSizes: Float64Array;

  constructor(rows: number) {
    this.chance = emptyExamples(CHANCE_PRIOR, rows);
    this.size = emptyExamples(SIZE_PRIOR, rows);
    this.spread = emptyExamples(SPREAD_PRIOR, rows);
    this.times = new Int32Array(rows);
    this.baseChances = new Float64Array(rows);
    this.baseSizes = new Float64Array(rows);
  }

  /** `memory` has seen `track` up to and including period `t`. */
  add(track: Track, t: number, memory: Memory): void {
    const { chance, size, spread } = this;
    const row = this.tracks.push(track) - 1;
    chance.count = size.count = spread.count = row + 1;
    this.times[row] = t;
    this.baseChances[row] = memory.chance;
    this.baseSizes[row] = memory.excess;
    size.precisions[row] = (memory.excess / memory.size) ** 2 / Math.max(0.05, memory.cv2) / 2;
    memory.chanceFeatures(chance.features, row * chance.width);
    memory.sizeFeatures(size.features, row * size.width);
    memory.spreadFeatures(spread.features, row * spread.width);
    spread.offsets[row] = Math.log(memory.cv2);
  }

  /** Learns to forecast from `nearest` to `farthest` periods ahead; the moments take turns over that range. */
  learn(nearest: number, farthest: number, start?: Model): Model {
    const { chance, size, spread } = this;
    this.tracks.forEach((track, row) => {
      const t = this.times[row]! + nearest + (row % (farthest - nearest + 1));
      const value = t < track.values.length ? track.values[t]! : NaN;
      chance.targets[row] = Math.sign(value);
      chance.offsets[row] = seasonalOdds(track, this.baseChances[row]!, t);
      size.targets[row] = value > 0 ? Math.min(20, Math.max(0, value - 1 / track.perUnit) / this.baseSizes[row]!) : NaN;
    });
    const sizeWeights = fit(size, 'ratio', SIZE_PRIOR, start?.size);
    for (let row = 0; row < size.count; row++) {
      const ratio = size.targets[row]!;
      spread.targets[row] = NaN;
      if (Number.isNaN(ratio)) continue;
      const units = this.baseSizes[row]! * this.tracks[row]!.perUnit;
      const expected = 1 + units * Math.exp(score(sizeWeights, size.features, row * size.width));
      spread.targets[row] = Math.min(16, ((1 + units * ratio) / expected - 1) ** 2);
    }
    return {
      chance: fit(chance, 'chance', CHANCE_PRIOR, start?.chance),
      size: sizeWeights,
      spread: fit(spread, 'ratio', SPREAD_PRIOR, start?.spread),
    };
  }
}
