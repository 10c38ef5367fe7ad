import type { Distribution } from './distribution/distribution.ts';
import { type Shape, toDistribution, withMean } from './distribution/shape.ts';
import { addPeriods, periodIndex } from './history/calendar.ts';
import type { Classification, DemandHistory } from './history/classify.ts';
import { learnDemand, type LearnOptions, type LearntSeries } from './learn-demand.ts';
import type { Method } from './methods/point-forecast.ts';
import { newSiteOutlook, type Peer } from './new-site.ts';
import { amount, type Note, someOf } from './note.ts';
import type { Outlook } from './outlook.ts';

/** A quantity for the period that holds `date` (YYYY-MM-DD). */
export interface DatedQuantity {
  date: string;
  quantity: number;
}

export interface SeriesInput {
  /** Ends with the period before `startsOn`. Empty or all unknown for a new site. */
  history: DemandHistory;
  /** A new site borrows from the sites nearest to it in capacity. */
  capacity?: number;
  /** Mean demand a period, used until the site has had any demand. */
  statedRate?: number;
  /** Scales the forecast: 1.2 is 20% more. Overrides and known orders are not scaled. */
  demandFactor?: number;
  /** Replaces the forecast's mean in a period. The spread around it stays. */
  forecastOverrides?: readonly DatedQuantity[];
  /** Demand that is certain, on top of the forecast. */
  knownOrders?: readonly DatedQuantity[];
}

export interface ForecastOptions extends LearnOptions {
  /** The first day of the first period to forecast. */
  startsOn: string;
}

export interface SeriesForecast extends Classification {
  method: Method;
  notes: Note[];
  /** One for each period of the horizon. */
  periods: Distribution[];
  /** An ordinary period further on: no season, override or known order. */
  usual: Distribution;
}

/** Forecasts all the series of a network in one call, since `auto` learns from them together. */
export function forecastDemand(series: readonly SeriesInput[], options: ForecastOptions): SeriesForecast[] {
  const learnt = learnDemand(
    series.map((input) => input.history),
    options,
  );
  return series.map((_, index) => forecastSeries(learnt, series, index, options));
}

/** The quick half of `forecastDemand`: lays what a planner knows of one series over what `learnDemand` found. */
export function forecastSeries(
  learnt: readonly LearntSeries[],
  series: readonly SeriesInput[],
  index: number,
  options: Pick<ForecastOptions, 'period' | 'startsOn'>,
): SeriesForecast {
  const input = series[index]!;
  const { outlook, ...described } = learnt[index]!;
  checkSeries(input, index);
  const isNew =
    described.class === null && (input.statedRate !== undefined || input.history.every((value) => value === null));
  if (!isNew) return { ...described, ...adjust(outlook, input, options) };

  const peers = learnt.map((other, at): Peer => ({ capacity: series[at]!.capacity, usual: other.outlook.usual }));
  const borrowed = newSiteOutlook(
    input,
    peers.filter(({ usual }) => usual.chance > 0),
    options.period,
    outlook.periods.length,
  );
  return { ...described, ...adjust(borrowed, input, options) };
}

function adjust(
  outlook: Outlook,
  { demandFactor = 1, forecastOverrides = [], knownOrders = [] }: SeriesInput,
  { period, startsOn }: Pick<ForecastOptions, 'period' | 'startsOn'>,
): Pick<SeriesForecast, 'periods' | 'usual' | 'notes'> {
  // Periods often share one shape, and then share its distribution.
  const made = new Map<Shape, Distribution>();
  const scaled = (shape: Shape): Distribution => {
    if (!made.has(shape)) {
      made.set(
        shape,
        toDistribution(demandFactor === 1 ? shape : withMean(shape, shape.chance * shape.size * demandFactor)),
      );
    }
    return made.get(shape)!;
  };
  const periods = outlook.periods.map(scaled);
  const notes = [...outlook.notes];
  if (demandFactor !== 1)
    notes.push({ code: 'scaled', message: `The forecast is multiplied by ${amount(demandFactor)}.` });

  const apply = (
    entries: readonly DatedQuantity[],
    change: (step: number, quantity: number) => Distribution,
  ): string[] =>
    entries.flatMap(({ date, quantity }) => {
      const step = periodIndex(startsOn, period, date);
      if (step < 0 || step >= periods.length) return [];
      periods[step] = change(step, quantity);
      return [`${amount(quantity)} in the ${period} of ${addPeriods(startsOn, period, step)}`];
    });
  const overridden = apply(forecastOverrides, (step, mean) => toDistribution(withMean(outlook.periods[step]!, mean)));
  if (overridden.length) notes.push({ code: 'override', message: `Mean set by a planner: ${someOf(overridden)}.` });
  const ordered = apply(knownOrders, (step, quantity) => periods[step]!.plus(quantity));
  if (ordered.length) notes.push({ code: 'known-orders', message: `Known orders added: ${someOf(ordered)}.` });
  return { periods, usual: scaled(outlook.usual), notes };
}

function checkSeries(input: SeriesInput, index: number): void {
  const { statedRate = 0, demandFactor = 1, forecastOverrides = [], knownOrders = [] } = input;
  const refuse = (what: string): never => {
    throw new RangeError(`Series ${index + 1}: ${what} must be a finite number of at least 0.`);
  };
  const isBad = (value: number): boolean => !(value >= 0 && value < Infinity);
  if (isBad(statedRate)) refuse('statedRate');
  if (isBad(demandFactor)) refuse('demandFactor');
  for (const { date, quantity } of [...forecastOverrides, ...knownOrders])
    if (isBad(quantity)) refuse(`the quantity for ${date}`);
}
