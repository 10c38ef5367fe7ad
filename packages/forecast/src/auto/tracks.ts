import { perUnitOf } from '../distribution/shape.ts';
import type { Period } from '../history/calendar.ts';
import type { DemandHistory } from '../history/classify.ts';
import { findSeasons, type Season } from './seasons.ts';

/** A history made ready for learning. All tracks have one length, and end together. */
export interface Track {
  /** Demand with the season of its size taken out. NaN where unknown, and before the first demand. */
  values: Float64Array;
  perUnit: number;
  chanceSeason: Season | null;
  sizeSeason: Season | null;
}

export function toTracks(histories: readonly DemandHistory[], period: Period, horizon: number): Track[] {
  const length = histories.reduce((longest, history) => Math.max(longest, history.length), 0);
  const occurrences: Float64Array[] = [];
  const sizes: Float64Array[] = [];
  const tracks = histories.map((history) => {
    const values = new Float64Array(length).fill(NaN);
    const occurred = values.slice();
    const sized = values.slice();
    let launched = false;
    for (let index = 0, t = length - history.length; t < length; index++, t++) {
      const value = history[index]!;
      if (value === null || (value === 0 && !launched)) continue;
      values[t] = value;
      if (launched) occurred[t] = Math.sign(value);
      if (value > 0) sized[t] = value;
      launched = true;
    }
    occurrences.push(occurred);
    sizes.push(sized);
    return values;
  });

  const chanceSeasons = findSeasons(occurrences, period, horizon);
  const sizeSeasons = findSeasons(sizes, period, horizon);
  return tracks.map((values, index) => {
    const sizeSeason = sizeSeasons[index] ?? null;
    if (sizeSeason) for (let t = 0; t < length; t++) values[t]! /= sizeSeason.factors[t]!;
    return { values, perUnit: perUnitOf(histories[index]!), chanceSeason: chanceSeasons[index] ?? null, sizeSeason };
  });
}

/** The geometric mean of the series' mean sizes. */
export function typicalSize(tracks: readonly Track[]): number {
  let logs = 0;
  let series = 0;
  for (const { values } of tracks) {
    let sum = 0;
    let demands = 0;
    for (let t = 0; t < values.length; t++) {
      if (!(values[t]! > 0)) continue;
      sum += values[t]!;
      demands++;
    }
    if (demands === 0) continue;
    logs += Math.log(sum / demands);
    series++;
  }
  return Math.exp(logs / Math.max(1, series));
}
