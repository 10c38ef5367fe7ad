import { perUnitOf, type Shape, withMean } from '../distribution/shape.ts';
import { classify, type DemandHistory } from '../history/classify.ts';
import { type NamedMethod, pointForecast } from './point-forecast.ts';

/** A named method gives only a mean, so the spread around it is the history's own. */
export function namedShape(history: DemandHistory, method: NamedMethod, alpha?: number): Shape {
  const { adi, cv2 } = classify(history);
  const sizes = history.filter((value): value is number => value !== null && value > 0);
  const size = sizes.reduce((sum, value) => sum + value / sizes.length, 0);
  const past = { chance: adi === null ? 0 : 1 / adi, size, cv2: cv2 ?? 0.3, perUnit: perUnitOf(sizes) };
  return withMean(past, pointForecast(history, method, alpha));
}
