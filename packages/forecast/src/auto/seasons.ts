import type { Period } from '../history/calendar.ts';

interface Cycle {
  /** In periods. */
  length: number;
  /** The parts that one series is tested in. A network has enough demand for each period to be a part. */
  parts: number;
}

const CYCLES: Record<Period, Cycle> = {
  day: { length: 7, parts: 7 },
  week: { length: 365.25 / 7, parts: 13 },
  month: { length: 12, parts: 12 },
};

/** The evidence needed, in standard deviations. Series are many, so that some look seasonal by luck. */
const NETWORK_EVIDENCE = 2.6;
const SERIES_EVIDENCE = 3.3;
/** A few demands can fall in the same month each year by luck, more often than the test allows for. */
const DEMANDS_A_PART = 2;
/** How firmly a series is assumed to follow the network's pattern, until it shows otherwise. */
const FOLLOWING_WEIGHT = 10;
const LEAST_FACTOR = 0.002;

export interface Season {
  /** For each period of the history and the horizon: how it compares with an ordinary one. */
  factors: Float64Array;
  /** How much wider the errors of a forecast are than those of the history that the factors were fitted to. */
  inflation: number;
}

/**
 * The pattern that repeats each year (or each week, for days), where the cycles agree on one. The network's common
 * pattern is found first; each series takes as much of it as it shows, and then any pattern of its own.
 * NaN is a missing value. Null is no season.
 */
export function findSeasons(series: readonly Float64Array[], period: Period, horizon: number): (Season | null)[] {
  const cycle = CYCLES[period];
  const length = series[0]?.length ?? 0;
  if (length < 1.5 * cycle.length) return series.map(() => null);
  const total = length + horizon;
  const ratios = series.map((values) => ratiosToLevel(values, Math.round(cycle.length)));
  const variances = ratios.map(varianceOf);
  const common = commonPattern(pool(ratios, variances), cycle, total);

  return ratios.map((own, index) => {
    const shared = common && shareOf(common, own, variances[index]!);
    const rest = shared ? own.map((ratio, t) => 1 + ratio - shared[t]!) : own;
    const enough = countAbove(series[index]!, 0) >= DEMANDS_A_PART * cycle.parts;
    const pattern = enough ? repeatingPattern(rest, cycle.length, cycle.parts, total, SERIES_EVIDENCE) : null;
    const factors = pattern && shared ? pattern.map((factor, t) => factor + shared[t]! - 1) : (pattern ?? shared);
    if (!factors) return null;
    const known = countAbove(own, -Infinity);
    const fitted = pattern ? cycle.parts : shared ? cycle.parts / series.length : 0;
    return {
      factors: factors.map((factor) => Math.max(LEAST_FACTOR, factor)),
      inflation: (known + fitted) / Math.max(known - fitted, known / 2, 1),
    };
  });
}

function countAbove(values: Float64Array, limit: number): number {
  let count = 0;
  for (let t = 0; t < values.length; t++) if (values[t]! > limit) count++;
  return count;
}

/** Each value over the mean of the whole cycle around it, which takes out level and trend. */
function ratiosToLevel(values: Float64Array, window: number): Float64Array {
  const { length } = values;
  const ratios = new Float64Array(length).fill(NaN);
  const first = values.findIndex((value) => !Number.isNaN(value));
  if (first < 0 || length - first < window) return ratios;
  let sum = 0;
  let count = 0;
  let end = first;
  for (let t = first; t < length; t++) {
    for (const wanted = Math.min(length, Math.max(first + window, t + (window >> 1) + 1)); end < wanted; end++) {
      const entering = values[end]!;
      const leaving = end - window >= first ? values[end - window]! : NaN;
      if (!Number.isNaN(entering)) {
        sum += entering;
        count++;
      }
      if (!Number.isNaN(leaving)) {
        sum -= leaving;
        count--;
      }
    }
    if (count > 2 && sum > 1e-9) ratios[t] = (values[t]! * count) / sum;
  }
  return ratios;
}

function varianceOf(ratios: Float64Array): number {
  let squares = 0;
  let count = 0;
  for (let t = 0; t < ratios.length; t++) {
    if (Number.isNaN(ratios[t])) continue;
    squares += (ratios[t]! - 1) ** 2;
    count++;
  }
  return count ? squares / count : 0;
}

/** The network's ratio in each period. Noisy series count for less, and one that never varies has nothing to say. */
function pool(ratios: readonly Float64Array[], variances: readonly number[]): Float64Array {
  const sums = new Float64Array(ratios[0]!.length);
  const weights = new Float64Array(sums.length);
  ratios.forEach((own, index) => {
    const variance = variances[index]!;
    const weight = variance / (variance + 0.5) ** 2;
    for (let t = 0; t < own.length; t++) {
      if (Number.isNaN(own[t])) continue;
      sums[t]! += weight * own[t]!;
      weights[t]! += weight;
    }
  });
  return sums.map((sum, t) => sum / weights[t]!);
}

function commonPattern(pooled: Float64Array, cycle: Cycle, total: number): Float64Array | null {
  const broad = repeatingPattern(pooled, cycle.length, cycle.parts, total, NETWORK_EVIDENCE);
  if (cycle.parts === cycle.length) return broad;
  const rest = broad ? pooled.map((ratio, t) => 1 + ratio - broad[t]!) : pooled;
  const fine = repeatingPattern(rest, cycle.length, Math.round(cycle.length), total, NETWORK_EVIDENCE);
  return broad && fine ? broad.map((factor, t) => factor + fine[t]! - 1) : (broad ?? fine);
}

/** The common pattern, as strongly as this series follows it. Without evidence it follows in full. */
function shareOf(common: Float64Array, own: Float64Array, variance: number): Float64Array | null {
  let agreement = FOLLOWING_WEIGHT * variance;
  let swing = FOLLOWING_WEIGHT * variance;
  for (let t = 0; t < own.length; t++) {
    if (Number.isNaN(own[t])) continue;
    agreement += (common[t]! - 1) * (own[t]! - 1);
    swing += (common[t]! - 1) ** 2;
  }
  const share = swing > 0 ? Math.min(3, agreement / swing) : 0;
  return share > 0.1 ? common.map((factor) => 1 + share * (factor - 1)) : null;
}

/** An analysis of variance: do the parts of the cycle differ by more than one part does from cycle to cycle? */
function repeatingPattern(
  ratios: Float64Array,
  cycle: number,
  parts: number,
  total: number,
  evidence: number,
): Float64Array | null {
  const width = cycle / parts;
  const sums = new Float64Array(parts);
  const counts = new Float64Array(parts);
  let squares = 0;
  let cells = 0;
  for (let t = 0, cell = 0; t < ratios.length; cell++) {
    let sum = 0;
    let count = 0;
    for (; t + 0.5 < (cell + 1) * width && t < ratios.length; t++) {
      if (Number.isNaN(ratios[t])) continue;
      sum += ratios[t]!;
      count++;
    }
    if (count === 0) continue;
    sums[cell % parts]! += sum;
    counts[cell % parts]! += count;
    squares += (sum * sum) / count;
    cells++;
  }

  let explained = 0;
  let seen = 0;
  let sum = 0;
  let count = 0;
  for (let part = 0; part < parts; part++) {
    if (counts[part] === 0) continue;
    explained += sums[part]! ** 2 / counts[part]!;
    sum += sums[part]!;
    count += counts[part]!;
    seen++;
  }
  const between = explained - (sum * sum) / count;
  if (seen < 2 || cells - seen < seen / 2 || between < 1e-9) return null;
  const f = between / (seen - 1) / Math.max(1e-12, (squares - explained) / (cells - seen));
  const needed = criticalF(evidence, seen - 1, cells - seen);
  if (!(f > needed)) return null;

  // A pattern that only just passes is partly luck, so half of it is kept.
  const kept = 1 - needed / (2 * f);

  const effects = sums.map((own, part) => (counts[part] ? kept * (own / counts[part] - sum / count) : 0));
  return new Float64Array(total).map((_, t) => {
    if (width < 2) return 1 + effects[Math.floor((t + 0.5) / width) % parts]!;
    const position = (t + 0.5) / width - 0.5 + parts;
    const share = position % 1;
    return 1 + (1 - share) * effects[Math.floor(position) % parts]! + share * effects[Math.ceil(position) % parts]!;
  });
}

/** The F ratio that is as rare as a normal score of `z`, by Paulson's (1942) approximation. */
function criticalF(z: number, between: number, within: number): number {
  const a = 2 / (9 * between);
  const b = 2 / (9 * within);
  const divisor = (1 - b) ** 2 - z * z * b;
  if (divisor <= 0) return Infinity;
  const half = (1 - a) * (1 - b);
  return ((half + Math.sqrt(half * half - divisor * ((1 - a) ** 2 - z * z * a))) / divisor) ** 3;
}
