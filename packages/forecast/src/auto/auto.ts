import { type Shape, steadyShape } from '../distribution/shape.ts';
import type { Period } from '../history/calendar.ts';
import type { DemandHistory } from '../history/classify.ts';
import type { Note } from '../note.ts';
import type { Outlook } from '../outlook.ts';
import { Lessons, type Model, seasonalOdds } from './lessons.ts';
import { Memory } from './memory.ts';
import { logistic, score } from './regression.ts';
import { toTracks, type Track, typicalSize } from './tracks.ts';

/** What a site just did matters for the next period and hardly later, so each range ahead has its own model. */
const RANGES = [
  [1, 1],
  [2, 2],
  [3, 7],
] as const;

/** Learning looks at the latest periods only, and at no more moments than this. */
const MAX_MOMENTS = 30_000;
const MIN_PERIODS = 24;
const MAX_PERIODS = 130;

/**
 * Forecasts the chance of demand, its size and the spread of that size, each by one regression that all the series
 * share. The regressions learn from the network's own past how fast to forget, and whether a site that has just
 * ordered is more or less likely to order again. With little history they stay near plain exponential smoothing.
 */
export function autoOutlooks(histories: readonly DemandHistory[], period: Period, horizon: number): Outlook[] {
  const tracks = toTracks(histories, period, horizon);
  const { lessons, memories } = replay(tracks);
  const models: Model[] = [];
  for (const [nearest, farthest] of RANGES) models.push(lessons.learn(nearest, farthest, models.at(-1)));

  return tracks.map((track, index) => {
    const memory = memories[index]!;
    const surprises = memory.surprises();
    const shapesAt = models.map((model) => predictor(model, memory, track, surprises));
    const usual = shapesAt.at(-1)!(-1);
    const seasonal = memory.demands > 0 && (track.chanceSeason !== null || track.sizeSeason !== null);
    const periods = Array.from({ length: horizon }, (_, step) => {
      const range = Math.min(step, RANGES.length - 1);
      return range === RANGES.length - 1 && !seasonal ? usual : shapesAt[range]!(track.values.length + step);
    });
    return { periods, usual, notes: seasonal ? seasonNotes(track, period) : [] };
  });
}

function replay(tracks: readonly Track[]): { lessons: Lessons; memories: Memory[] } {
  const length = tracks[0]?.values.length ?? 0;
  const periods = Math.min(length, MAX_PERIODS, Math.max(MIN_PERIODS, Math.floor(MAX_MOMENTS / tracks.length)));
  const stride = Math.max(1, Math.ceil((periods * tracks.length) / MAX_MOMENTS));
  const lessons = new Lessons(Math.ceil(periods / stride) * tracks.length);
  const typical = typicalSize(tracks);

  const memories = tracks.map((track) => {
    const memory = new Memory(typical, 1 / track.perUnit);
    // Series take turns by something of their own, so that the order in which they are given does not matter.
    const turn = stride > 1 ? track.values.filter((value) => value > 0).length : 0;
    for (let t = 0; t < length; t++) {
      const value = track.values[t]!;
      if (Number.isNaN(value)) continue;
      memory.observe(value, track.chanceSeason?.factors[t] ?? 1);
      if (t >= length - 1 - periods && t < length - 1 && (t + turn) % stride === 0) lessons.add(track, t, memory);
    }
    return memory;
  });
  return { lessons, memories };
}

const row = new Float64Array(16);

/** Bounded, since a freak history can lie far from all that the regression has seen. */
function correction(weights: readonly number[]): number {
  return Math.exp(Math.max(-4, Math.min(3, score(weights, row))));
}

/** Gives the shape of period `t`, or of an ordinary period for -1. */
function predictor(model: Model, memory: Memory, track: Track, surprises: readonly number[]): (t: number) => Shape {
  const { perUnit, sizeSeason } = track;
  if (memory.demands === 0) return () => steadyShape(0, perUnit);
  memory.chanceFeatures(row, 0);
  const odds = score(model.chance, row);
  memory.sizeFeatures(row, 0);
  const size = 1 / perUnit + memory.excess * correction(model.size);
  memory.spreadFeatures(row, 0);
  const cv2 = Math.min(4, memory.cv2 * correction(model.spread) * (sizeSeason?.inflation ?? 1));
  return (t) => ({
    chance: logistic(odds + seasonalOdds(memory.chance, track.chanceSeason?.factors[t])),
    size: Math.max(1 / perUnit, size * (sizeSeason?.factors[t] ?? 1)),
    cv2,
    perUnit,
    surprises,
  });
}

/** A season is mentioned when it moves demand by a fifth or more. */
function seasonNotes({ values, chanceSeason, sizeSeason }: Track, period: Period): Note[] {
  const factors = values.map((_, t) => (chanceSeason?.factors[t] ?? 1) * (sizeSeason?.factors[t] ?? 1));
  const low = Math.round(100 * factors.reduce((least, factor) => Math.min(least, factor)));
  const high = Math.round(100 * factors.reduce((most, factor) => Math.max(most, factor)));
  if (low > 80 && high < 120) return [];
  const message = `Follows a ${period === 'day' ? 'weekly' : 'yearly'} pattern, from ${low}% to ${high}% of an ordinary ${period}.`;
  return [{ code: 'seasonal', message }];
}
