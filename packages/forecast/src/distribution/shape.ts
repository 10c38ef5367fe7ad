import { Distribution } from './distribution.ts';
import { negativeBinomial, smoothSizes } from './sizes.ts';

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
  /** The log of this series' own sizes over what was expected of them. They shape the sizes that are not counted. */
  surprises?: readonly number[];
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
  const sizes = counted ? negativeBinomial(size - 1, variance) : smoothSizes(size - 1, variance, shape.surprises);

  const chance = Math.min(1, mean / size);
  const values = chance < 1 ? [0] : [];
  const chances = chance < 1 ? [1 - chance] : [];
  for (let index = 0; index < sizes.units.length; index++) {
    values.push((sizes.units[index]! + 1) / perUnit);
    chances.push(sizes.chances[index]! * chance);
  }
  return new Distribution(values, chances);
}
