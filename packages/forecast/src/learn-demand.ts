import { autoOutlooks } from './auto/auto.ts';
import type { Period } from './history/calendar.ts';
import { type Classification, classify, type DemandHistory } from './history/classify.ts';
import { historyNotes } from './history/history-notes.ts';
import { namedShape } from './methods/named-shape.ts';
import type { Method } from './methods/point-forecast.ts';
import type { Outlook } from './outlook.ts';

export interface LearnOptions {
  period: Period;
  horizon: number;
  /** Default: `auto`. */
  method?: Method;
  /** The smoothing constant of `croston`, `sba` and `tsb`. Default: 0.1. */
  alpha?: number;
}

export interface LearntSeries extends Classification {
  method: Method;
  /** For `forecastSeries` alone: its form may change in any release. */
  outlook: Outlook;
}

/** The slow half of `forecastDemand`. It depends on history alone, and its result can be cached or sent between threads. */
export function learnDemand(histories: readonly DemandHistory[], options: LearnOptions): LearntSeries[] {
  const { period, horizon, method = 'auto', alpha } = options;
  if (!Number.isInteger(horizon) || horizon < 0) throw new RangeError('The horizon must be a whole number of periods.');
  if (alpha !== undefined && !(alpha > 0 && alpha <= 1)) throw new RangeError('alpha must be above 0 and at most 1.');
  histories.forEach(checkHistory);

  const outlooks: Outlook[] =
    method === 'auto'
      ? autoOutlooks(histories, period, horizon)
      : histories.map((history) => {
          const usual = namedShape(history, method, alpha);
          return { periods: Array.from({ length: horizon }, () => usual), usual, notes: [] };
        });
  return histories.map((history, index) => {
    const outlook = outlooks[index]!;
    const notes = [...historyNotes(history, period, method === 'auto'), ...outlook.notes];
    return { ...classify(history), method, outlook: { ...outlook, notes } };
  });
}

function checkHistory(history: DemandHistory, index: number): void {
  const bad = history.findIndex((value) => value !== null && !(value >= 0 && value < Infinity));
  if (bad < 0) return;
  throw new RangeError(`Series ${index + 1}: the demand of period ${bad + 1} must be a finite number of at least 0.`);
}
