/** Rows of features, laid end to end. */
export interface Examples {
  width: number;
  count: number;
  features: Float64Array;
  /** NaN where a row has nothing to teach. */
  targets: Float64Array;
  /** Added to each row's score, with no weight to learn. */
  offsets: Float64Array;
  /** How far each row is trusted: a noisy series teaches less. */
  precisions: Float64Array;
}

/** What is believed of the weights before any example, and how many examples' worth that belief is. */
export interface Prior {
  weights: readonly number[];
  strength: readonly number[];
}

/** `chance` predicts the log-odds of a 0 or 1; `ratio` predicts the logarithm of the mean of a positive number. */
export type Link = 'chance' | 'ratio';

const MAX_STEPS = 12;
/** The most that one step may move a typical score. */
const MAX_MOVE = 1;
const SETTLED = 0.1;

export function score(weights: readonly number[], features: Float64Array, start: number = 0): number {
  let sum = 0;
  for (let column = 0; column < weights.length; column++) sum += weights[column]! * features[start + column]!;
  return sum;
}

export function logistic(value: number): number {
  return 1 / (1 + Math.exp(-value));
}

/** A generalised linear model, pulled toward its prior, by Fisher scoring. With no examples it is the prior. */
export function fit(examples: Examples, link: Link, prior: Prior, start: readonly number[] = prior.weights): number[] {
  const { width, count, features, targets, offsets, precisions } = examples;
  const weights = [...start];
  const curvature = new Float64Array(width * width);
  const slope = new Float64Array(width);

  for (let step = 0; step < MAX_STEPS; step++) {
    // Curvature is the costly part, and for a ratio it does not depend on the weights.
    const renew = step === 0 || link === 'chance';
    if (renew) curvature.fill(0);
    let used = 0;
    for (let column = 0; column < width; column++) {
      slope[column] = prior.strength[column]! * (prior.weights[column]! - weights[column]!);
      if (renew) curvature[column * width + column] = prior.strength[column]!;
    }
    for (let row = 0; row < count; row++) {
      const target = targets[row]!;
      if (Number.isNaN(target)) continue;
      const precision = precisions[row]!;
      used += precision;
      const at = row * width;
      const predicted = offsets[row]! + score(weights, features, at);
      const chance = link === 'chance' ? logistic(predicted) : 0;
      const error = link === 'chance' ? target - chance : Math.min(30, target * Math.exp(-predicted)) - 1;
      for (let column = 0; column < width; column++) slope[column]! += precision * error * features[at + column]!;
      if (!renew) continue;
      const information = precision * (link === 'chance' ? chance * (1 - chance) : 1);
      for (let column = 0; column < width; column++) {
        const weighted = information * features[at + column]!;
        const line = column * width;
        for (let other = 0; other <= column; other++) curvature[line + other]! += weighted * features[at + other]!;
      }
    }
    const change = solveSymmetric(curvature, slope);
    const move = Math.sqrt(change.reduce((sum, value, column) => sum + value * slope[column]!, 0) / (used + 1));
    const damping = Math.min(1, MAX_MOVE / move);
    for (let column = 0; column < width; column++) weights[column]! += damping * change[column]!;
    if (move < (link === 'chance' ? SETTLED / 2 : SETTLED / 5)) break;
  }
  return weights;
}

/** Cholesky's method, on the lower triangle of a positive definite matrix. */
function solveSymmetric(matrix: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  const lower = matrix.slice();
  const result = right.slice();
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let sum = lower[row * size + column]!;
      for (let k = 0; k < column; k++) sum -= lower[row * size + k]! * lower[column * size + k]!;
      lower[row * size + column] = row === column ? Math.sqrt(sum) : sum / lower[column * size + column]!;
    }
    for (let k = 0; k < row; k++) result[row]! -= lower[row * size + k]! * result[k]!;
    result[row]! /= lower[row * size + row]!;
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < size; k++) result[row]! -= lower[k * size + row]! * result[k]!;
    result[row]! /= lower[row * size + row]!;
  }
  return result;
}
