import { autoOutlooks } from './auto/auto.ts';
import type { Distribution } from './distribution/distribution.ts';
import { type Shape, toDistribution, withMean } from './distribution/shape.ts';
import { addPeriods, type Period, periodIndex } from './history/calendar.ts';
import { type Classification, classify, type DemandHistory } from './history/classify.ts';
import { historyNotes } from './history/history-notes.ts';
import { namedShape } from './methods/named-shape.ts';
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

export interface ForecastOptions {
  period: Period;
  /** The first day of the first period to forecast. */
  startsOn: string;
  horizon: number;
  /** Default: `auto`. */
  method?: Method;
  /** The smoothing constant of `croston`, `sba` and `tsb`. Default: 0.1. */
  alpha?: number;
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
  const { period, horizon, method = 'auto' } = options;
  series.forEach(checkSeries);
  const outlooks = outlooksOf(
    series.map((input) => input.history),
    options,
  );
  const classes = series.map((input) => classify(input.history));
  const peers: Peer[] = series.flatMap(({ capacity }, index) => {
    const { usual } = outlooks[index]!;
    return usual.chance > 0 ? [{ capacity, usual }] : [];
  });

  return series.map((input, index) => {
    const classification = classes[index]!;
    const isNew =
      classification.class === null &&
      (input.statedRate !== undefined || input.history.every((value) => value === null));
    const outlook = isNew ? newSiteOutlook(input, peers, period, horizon) : outlooks[index]!;
    const { periods, usual, notes } = adjust(outlook, input, options);
    const aboutHistory = isNew ? [] : historyNotes(input.history, period, method === 'auto');
    return { ...classification, method, notes: [...aboutHistory, ...notes], periods, usual };
  });
}

function outlooksOf(
  histories: DemandHistory[],
  { method = 'auto', period, horizon, alpha }: ForecastOptions,
): Outlook[] {
  if (method === 'auto') return autoOutlooks(histories, period, horizon);
  return histories.map((history) => {
    const usual = namedShape(history, method, alpha);
    return { periods: Array.from({ length: horizon }, () => usual), usual, notes: [] };
  });
}

function adjust(
  outlook: Outlook,
  { demandFactor = 1, forecastOverrides = [], knownOrders = [] }: SeriesInput,
  { period, startsOn }: ForecastOptions,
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
  const { history, statedRate = 0, demandFactor = 1, forecastOverrides = [], knownOrders = [] } = input;
  const refuse = (what: string): never => {
    throw new RangeError(`Series ${index + 1}: ${what} must be a finite number of at least 0.`);
  };
  const isBad = (value: number | null): boolean => value !== null && !(value >= 0 && value < Infinity);
  if (history.some(isBad)) refuse(`the demand of period ${history.findIndex(isBad) + 1}`);
  if (isBad(statedRate)) refuse('statedRate');
  if (isBad(demandFactor)) refuse('demandFactor');
  for (const { date, quantity } of [...forecastOverrides, ...knownOrders])
    if (isBad(quantity)) refuse(`the quantity for ${date}`);
}
