import type { Distribution } from './distribution/distribution.ts';
import { forecastDemand } from './forecast-demand.ts';
import type { DemandHistory } from './history/classify.ts';
import type { LearnOptions } from './learn-demand.ts';
import type { Method } from './methods/point-forecast.ts';

const PROBABILITIES = [0.5, 0.8, 0.9, 0.95, 0.99];

export interface AccuracyOptions extends LearnOptions {
  /** How many past moments to forecast from. They are `horizon` apart, and the last forecast ends with the history. */
  origins: number;
}

/** A measure is null where nothing could be scored. */
export interface Accuracy {
  method: Method;
  /** The origins that the history had room for. */
  origins: number;
  /** Forecasts of one series and period that were set against real demand. */
  forecasts: number;
  /** Series whose history never varied at some origin: they have no scale, and are left out of the scaled measures. */
  unscaledSeries: number;
  meanAbsoluteError: number | null;
  /** Total forecast over total demand, less 1. Above 0 is too high. */
  bias: number | null;
  mase: number | null;
  rmsse: number | null;
  /** The loss of the quantiles, over that which the history's own quantiles had on the history. */
  scaledPinball: number | null;
  /** For each quantile: the share of real demand that fell under it, which should be its probability. */
  calibration: { probability: number; observed: number; scaledPinball: number | null }[];
}

class Average {
  sum = 0;
  count = 0;

  add(value: number): void {
    this.sum += value;
    this.count++;
  }

  get value(): number | null {
    return this.count ? this.sum / this.count : null;
  }
}

/** Forecasts again from moments in the past, on earlier history only, and scores that against what came next. */
export function measureAccuracy(histories: readonly DemandHistory[], options: AccuracyOptions): Accuracy {
  const { horizon, method = 'auto' } = options;
  if (![horizon, options.origins].every((count) => Number.isInteger(count) && count >= 1))
    throw new RangeError('The horizon and the number of origins must be whole numbers of at least 1.');
  const longest = histories.reduce((most, history) => Math.max(most, history.length), 0);
  // At least half of the history is always left to learn from.
  const origins = Math.min(options.origins, Math.floor(longest / 2 / horizon));
  const absolute = new Average();
  const mase = new Average();
  const rmsse = new Average();
  const quantiles = PROBABILITIES.map((probability) => ({ probability, under: new Average(), loss: new Average() }));
  const unscaled = new Set<number>();
  let expected = 0;
  let demanded = 0;

  for (let back = origins * horizon; back > 0; back -= horizon) {
    const inputs = histories.map((history) => ({ history: history.slice(0, -back) }));
    // Dates only place overrides and known orders, and there are none here.
    const forecasts = forecastDemand(inputs, { ...options, startsOn: '2000-01-01' });
    forecasts.forEach(({ periods }, index) => {
      const past = inputs[index]!.history.filter((value) => value !== null);
      const pairs = periods.flatMap((forecast, step) => {
        const actual = histories[index]!.at(step - back) ?? null;
        return actual === null ? [] : [{ forecast, actual }];
      });
      if (past.length === 0 || pairs.length === 0) return;

      for (const { forecast, actual } of pairs) {
        absolute.add(Math.abs(forecast.mean - actual));
        expected += forecast.mean;
        demanded += actual;
      }
      const changes = past.slice(1).map((value, t) => Math.abs(value - past[t]!));
      if (!changes.some((change) => change > 0)) return void unscaled.add(index);

      const errors = pairs.map(({ forecast, actual }) => Math.abs(forecast.mean - actual));
      mase.add(meanOf(errors, Number) / meanOf(changes, Number));
      rmsse.add(Math.sqrt(meanOf(errors, (error) => error ** 2) / meanOf(changes, (change) => change ** 2)));
      const sorted = Float64Array.from(past).sort();
      for (const { probability, under, loss } of quantiles) {
        const own = interpolatedQuantile(sorted, probability);
        const scale = meanOf(past, (value) => pinball(value, own, probability));
        loss.add(
          meanOf(pairs, ({ forecast, actual }) => pinball(actual, forecast.quantile(probability), probability)) / scale,
        );
        for (const { forecast, actual } of pairs) under.add(shareUnder(forecast, actual, probability));
      }
    });
  }

  return {
    method,
    origins,
    forecasts: absolute.count,
    unscaledSeries: unscaled.size,
    meanAbsoluteError: absolute.value,
    bias: demanded > 0 ? expected / demanded - 1 : null,
    mase: mase.value,
    rmsse: rmsse.value,
    scaledPinball: mase.count ? meanOf(quantiles, ({ loss }) => loss.value!) : null,
    calibration: quantiles.flatMap(({ probability, under, loss }) =>
      under.value === null ? [] : [{ probability, observed: under.value, scaledPinball: loss.value }],
    ),
  };
}

function meanOf<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + measure(item), 0) / items.length;
}

function pinball(actual: number, quantile: number, probability: number): number {
  return actual >= quantile ? probability * (actual - quantile) : (1 - probability) * (quantile - actual);
}

function interpolatedQuantile(sorted: Float64Array, probability: number): number {
  const position = (sorted.length - 1) * probability;
  const below = sorted[Math.floor(position)]!;
  return below + (position % 1) * (sorted[Math.ceil(position)]! - below);
}

/**
 * Demand equal to the quantile counts in part (Czado, Gneiting and Held 2009). Counted in full, the many zeros of
 * sparse demand would make even a perfect forecast look too high.
 */
function shareUnder(forecast: Distribution, actual: number, probability: number): number {
  const upTo = 1 - forecast.chanceAbove(actual);
  const equal = forecast.chances[forecast.values.indexOf(actual)] ?? 0;
  return upTo <= probability ? 1 : upTo - equal >= probability ? 0 : (probability - upTo + equal) / equal;
}
