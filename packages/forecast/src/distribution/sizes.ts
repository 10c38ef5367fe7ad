/** Rising whole numbers and their chances. */
class Units {
  readonly units: number[] = [];
  readonly chances: number[] = [];

  /** Shares a chance between the whole numbers around `position`, which keeps the mean. Positions must not fall. */
  spread(position: number, chance: number): void {
    const below = Math.floor(position);
    this.add(below, chance * (1 - (position - below)));
    if (position > below) this.add(below + 1, chance * (position - below));
  }

  private add(unit: number, chance: number): void {
    for (let index = this.units.length - 1; index >= 0 && this.units[index]! >= unit; index--) {
      if (this.units[index] !== unit) continue;
      this.chances[index]! += chance;
      return;
    }
    this.units.push(unit);
    this.chances.push(chance);
  }
}

export function negativeBinomial(mean: number, variance: number): Units {
  const failure = Math.min(0.98, Math.max(1e-6, 1 - mean / variance));
  const successes = (mean * (1 - failure)) / failure;
  const result = new Units();
  let chance = (1 - failure) ** successes;
  let chanceLeft = 1;
  let meanLeft = mean;
  let count = 0;
  for (; chanceLeft - chance > 1e-4; count++) {
    result.spread(count, chance);
    chanceLeft -= chance;
    meanLeft -= count * chance;
    chance *= (failure * (count + successes)) / (count + 1);
  }
  // The far tail is kept as one lump at its own mean.
  result.spread(Math.max(count, meanLeft / chanceLeft), chanceLeft);
  return result;
}

/** Smooth sizes lie on a grid of standard scores of their logarithm. */
const LOWEST_SCORE = -3.25;
const SCORE_STEP = 1 / 8;
const NORMAL_POINTS = 58;
/** A series' own surprises may reach further than the normal curve is followed. */
const ALL_POINTS = 66;
const WIDEST_SIGMA = 1.6;
/** The log-normal counts for as many demands as this, against a series' own. */
const NORMAL_WEIGHT = 60;
/** A surprise is spread over this many points to either side. */
const BLUR = 3;

const BELL = Array.from({ length: NORMAL_POINTS }, (_, k) => Math.exp(-((LOWEST_SCORE + k * SCORE_STEP) ** 2) / 2));
const BELL_TOTAL = BELL.reduce((sum, height) => sum + height);
const NORMAL_WEIGHTS = Float64Array.from(
  { length: ALL_POINTS },
  (_, k) => (NORMAL_WEIGHT * (BELL[k] ?? 0)) / BELL_TOTAL,
);

/**
 * A log-normal, which on real orders did better than a gamma, pooled with the series' own surprises. So a site with
 * rare huge orders gets a long tail, and a steady one a short tail. The mean is kept.
 */
export function smoothSizes(mean: number, variance: number, surprises: readonly number[] = []): Units {
  const result = new Units();
  if (mean === 0 || variance === 0) {
    result.spread(mean, 1);
    return result;
  }
  const sigma = Math.min(WIDEST_SIGMA, Math.sqrt(Math.log1p(variance / mean ** 2)));
  const weights = NORMAL_WEIGHTS.slice();
  for (const surprise of surprises) {
    const place = Math.round((surprise / sigma + sigma / 2 - LOWEST_SCORE) / SCORE_STEP);
    const centre = Math.max(BLUR, Math.min(ALL_POINTS - 1 - BLUR, place));
    for (let off = -BLUR; off <= BLUR; off++) weights[centre + off]! += (BLUR + 1 - Math.abs(off)) / (BLUR + 1) ** 2;
  }

  const allWeight = NORMAL_WEIGHT + surprises.length;
  const growth = Math.exp(sigma * SCORE_STEP);
  let total = 0;
  for (let k = 0, point = 1; k < ALL_POINTS; k++, point *= growth) total += (point * weights[k]!) / allWeight;
  for (let k = 0, point = mean / total; k < ALL_POINTS; k++, point *= growth)
    if (weights[k]! > 0) result.spread(point, weights[k]! / allWeight);
  return result;
}
