import { Distribution } from './distribution.ts';

/** Demand as two questions: is there any, and if so how much? */
export interface Shape {
  /** The chance of any demand. */
  chance: number;
  /** The mean of a demand that is not zero. */
  size: number;
  /** The variance of that size over its squared mean. */
  cv2: number;
  /** Quantities are whole multiples of 1 / `perUnit`: 1 for pieces, 1000 for litres to three decimals. */
  perUnit: number;
}

/** The coarsest power of ten, down to a millionth, of which all the quantities are multiples. */
export function perUnitOf(quantities: Iterable<number | null>): number {
  let perUnit = 1;
  for (const quantity of quantities) {
    if (!quantity) continue;
    while (perUnit < 1e6 && Math.round(quantity * perUnit) / perUnit !== quantity) perUnit *= 10;
  }
  return perUnit;
}

/** The same kind of demand with another mean: a sparse site orders more often, a steady one orders more. */
export function withMean(shape: Shape, mean: number): Shape {
  const before = shape.chance * shape.size;
  if (mean === 0) return { ...shape, chance: 0 };
  if (before === 0) return steadyShape(mean, shape.perUnit);
  const chance = 1 - (1 - shape.chance) ** (mean / before);
  return { ...shape, chance, size: mean / chance };
}

/** Demand of which only the mean is known: single units, arriving somewhat less evenly than at random. */
export function steadyShape(mean: number, perUnit: number): Shape {
  const chance = -Math.expm1(-mean * perUnit);
  return { chance, size: mean === 0 ? 0 : mean / chance, cv2: 0.3, perUnit };
}

/** Sizes are counted one by one up to this mean, and are smooth beyond it. */
const MAX_COUNTED = 12;

/** The distribution of a shape, on whole units and with exactly the shape's mean. */
export function toDistribution(shape: Shape): Distribution {
  const { perUnit } = shape;
  const mean = shape.chance * shape.size * perUnit;
  if (!(mean > 0)) return Distribution.certain(0);
  const size = Math.max(1, shape.size * perUnit);
  const variance = shape.cv2 * size * size;
  const counted = size > 1 && size <= MAX_COUNTED && variance > size - 1;
  const sizes = counted ? negativeBinomial(size - 1, variance) : logNormal(size - 1, variance);

  const chance = Math.min(1, mean / size);
  const values = chance < 1 ? [0] : [];
  const chances = chance < 1 ? [1 - chance] : [];
  for (let index = 0; index < sizes.units.length; index++) {
    values.push((sizes.units[index]! + 1) / perUnit);
    chances.push(sizes.chances[index]! * chance);
  }
  return new Distribution(values, chances);
}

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

function negativeBinomial(mean: number, variance: number): Units {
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

const NORMAL_STEP = 1 / 8;
const NORMAL_POINTS = Array.from({ length: 58 }, (_, index) => -3.25 + index * NORMAL_STEP);
const NORMAL_TOTAL = NORMAL_POINTS.reduce((sum, z) => sum + Math.exp((-z * z) / 2), 0);
const NORMAL_CHANCES = NORMAL_POINTS.map((z) => Math.exp((-z * z) / 2) / NORMAL_TOTAL);

/** Sizes have a long upper tail: on real orders a log-normal did better than a gamma. */
function logNormal(mean: number, variance: number): Units {
  const result = new Units();
  if (mean === 0 || variance === 0) {
    result.spread(mean, 1);
    return result;
  }
  const growth = Math.exp(Math.min(1.6, Math.sqrt(Math.log1p(variance / mean ** 2))) * NORMAL_STEP);
  let total = 0;
  for (let index = 0, point = 1; index < NORMAL_CHANCES.length; index++, point *= growth)
    total += point * NORMAL_CHANCES[index]!;
  for (let index = 0, point = mean / total; index < NORMAL_CHANCES.length; index++, point *= growth) {
    result.spread(point, NORMAL_CHANCES[index]!);
  }
  return result;
}
