/** Simple exponential smoothing, started at the first value. Gives the level after the last. */
export function smooth(values: readonly number[], alpha: number): number {
  let level = values[0] ?? 0;
  for (const value of values) level += alpha * (value - level);
  return level;
}

const GOLDEN = (1 + Math.sqrt(5)) / 2;

/** Smooths with the constant from 0.1 to 0.3 that has the least squared one-step error, by golden-section search. */
export function smoothFitted(values: readonly number[]): number {
  let low = 0.1;
  let high = 0.3;
  let left = high - (high - low) / GOLDEN;
  let right = low + (high - low) / GOLDEN;
  let leftError = squaredError(values, left);
  let rightError = squaredError(values, right);
  while (high - low >= 1e-12 && leftError !== rightError) {
    if (leftError < rightError) {
      high = right;
      right = left;
      rightError = leftError;
      left = high - (high - low) / GOLDEN;
      leftError = squaredError(values, left);
    } else {
      low = left;
      left = right;
      leftError = rightError;
      right = low + (high - low) / GOLDEN;
      rightError = squaredError(values, right);
    }
  }
  return smooth(values, (low + high) / 2);
}

function squaredError(values: readonly number[], alpha: number): number {
  let level = values[0] ?? 0;
  let sum = 0;
  for (const value of values) {
    const error = value - level;
    sum += error * error;
    level += alpha * error;
  }
  return sum;
}
