import { learnDemand, measureAccuracy, METHODS } from '@tideover/forecast';
import type { Accuracy, DemandHistory, LearntSeries, Period } from '@tideover/forecast';

export const FORECAST_HORIZON = 12;
const ACCURACY_ORIGINS = 12;

export interface ForecastWork {
  kind: keyof ForecastResults;
  histories: DemandHistory[];
  period: Period;
}

export interface ForecastResults {
  learn: LearntSeries[];
  accuracy: Accuracy[];
}

export default async function forecastTask({
  kind,
  histories,
  period,
}: ForecastWork): Promise<ForecastResults[typeof kind]> {
  if (kind === 'learn') return learnDemand(histories, { period, horizon: FORECAST_HORIZON });
  return METHODS.map((method) => measureAccuracy(histories, { period, method, origins: ACCURACY_ORIGINS, horizon: 1 }));
}
