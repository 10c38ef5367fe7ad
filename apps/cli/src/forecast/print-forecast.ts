import type { Accuracy, Classification, Method, Period } from '@tideover/forecast';
import { formatNumber, print, printable } from '../terminal/output.ts';
import { type Cell, printTable } from '../terminal/table.ts';

interface SeriesReport extends Classification {
  site: string;
  product: string | null;
  method: Method;
  notes: string[];
  forecast: { startsOn: string; mean: number; quantiles: Record<number, number> }[];
}

export interface ForecastReport {
  period: Period;
  startsOn: string;
  notes: string[];
  series: SeriesReport[];
  accuracy?: Accuracy;
}

const percent = (share: number): string => `${formatNumber(100 * share)}%`;

export function printForecast({ series, accuracy }: ForecastReport, quantiles: number[]): void {
  const hasProducts = series.some(({ product }) => product !== null);
  const nameOf = ({ site, product }: SeriesReport): Cell[] => (hasProducts ? [site, product] : [site]);
  const measures = ['ADI', 'CV²'].map((title) => ({ title, decimals: 2 }));
  printTable(
    [
      'Site',
      ...(hasProducts ? ['Product'] : []),
      'Class',
      ...measures,
      'Period',
      { title: 'Mean', decimals: 3 },
      ...quantiles.map(percent),
    ],
    series.flatMap((one) => {
      const about = [one.class ?? 'no demand', one.adi, one.cv2];
      return one.forecast.map((period, step) => [
        ...nameOf(one),
        ...about.map((cell) => (step === 0 ? cell : null)),
        period.startsOn,
        period.mean,
        ...quantiles.map((probability) => period.quantiles[probability]),
      ]);
    }),
  );

  const noted = series.filter(({ notes }) => notes.length > 0);
  if (noted.length > 0) print('\nNotes');
  for (const one of noted) print(printable(`${nameOf(one).join(' ')}: ${one.notes.join(' ')}`));
  if (accuracy) printAccuracy(accuracy);
}

function printAccuracy(accuracy: Accuracy): void {
  const { origins, forecasts, unscaledSeries, scaledPinball, meanAbsoluteError, bias, mase, rmsse } = accuracy;
  if (forecasts === 0) return print('\nThe history is too short to score a forecast of this horizon.');
  print(
    `\nAccuracy of ${formatNumber(forecasts)} forecasts. Origins: ${origins}. Series with no scale: ${unscaledSeries}.`,
  );
  printTable(
    ['Scaled pinball', 'Mean absolute error', 'Bias', 'MASE', 'RMSSE'],
    [[scaledPinball, meanAbsoluteError, bias, mase, rmsse]],
  );
  print();
  printTable(
    ['Quantile', { title: 'Demand under it (%)', decimals: 1 }],
    accuracy.calibration.map(({ probability, observed }) => [percent(probability), 100 * observed]),
  );
}
