import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildHistory,
  forecastDemand,
  type History,
  measureAccuracy,
  METHODS,
  type Period,
  pointForecast,
} from '@tideover/forecast';
import { describeIssue, readDemand } from '@tideover/tables';
import { printTable } from '../frame/print.ts';
import type { BenchOptions } from '../frame/table.ts';

export function run({ data }: BenchOptions): void {
  const folder = join(data, 'demand');
  const parts = readHistory(join(folder, 'carparts.csv'), 'month');
  printTime(parts);
  printAccuracy('Car parts: 45 months in, 6 out', parts, 1, 6);
  printAccuracy('Iowa towns: 13 origins, 4 weeks out', readHistory(join(folder, 'iowa-all-demand.csv'), 'week'), 13, 4);
  printAgreement(parts, join(folder, 'reference-forecasts.csv'));
}

function readHistory(path: string, period: Period): History {
  const { records, unknown, errors } = readDemand(readFileSync(path));
  if (errors[0]) throw new Error(`${path}: ${describeIssue(errors[0])}`);
  return buildHistory(records, { period, unknown });
}

/** Runs first, so that the time includes compiling the code. */
function printTime({ series, period, nextStartsOn }: History): void {
  const inputs = series.map(({ history }) => ({ history: history.slice(0, 45) }));
  const started = performance.now();
  forecastDemand(inputs, { period, startsOn: nextStartsOn, horizon: 6 });
  printTable(
    'Car parts: time for auto',
    ['Series', 'Seconds'],
    [[series.length, ((performance.now() - started) / 1000).toFixed(2)]],
  );
}

function printAccuracy(title: string, { series, period }: History, origins: number, horizon: number): void {
  const histories = series.map(({ history }) => history);
  const rows = METHODS.map((method) => {
    const { scaledPinball, rmsse, bias, calibration } = measureAccuracy(histories, {
      period,
      method,
      origins,
      horizon,
    });
    const covered = calibration.map(({ observed }) => (100 * observed).toFixed(1)).join(' / ');
    return [method, scaledPinball?.toFixed(3), rmsse?.toFixed(3), `${(100 * (bias ?? NaN)).toFixed(1)}%`, covered];
  });
  printTable(title, ['Method', 'Scaled pinball', 'RMSSE', 'Bias', 'Under the 50 / 80 / 90 / 95 / 99% quantile'], rows);
}

const REFERENCE_COLUMNS = [
  ['croston', 'croston', 0.1],
  ['sba', 'sba', 0.1],
  ['tsb_0_1', 'tsb', 0.1],
  ['tsb_0_2', 'tsb', 0.2],
  ['adida', 'adida', undefined],
  ['imapa', 'imapa', undefined],
] as const;

function printAgreement({ series }: History, path: string): void {
  const [header = [], ...lines] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const histories = new Map(series.map(({ site, history }) => [site, history.slice(0, 45)]));
  const rows = REFERENCE_COLUMNS.map(([column, method, alpha]) => {
    const gaps = lines.map(
      (line) => pointForecast(histories.get(line[0]!)!, method, alpha) - Number(line[header.indexOf(column)]),
    );
    const largest = Math.max(...gaps.map(Math.abs));
    if (!(largest < 1e-6)) throw new Error(`${column} differs from the reference by ${largest}.`);
    return [column, lines.length, largest.toExponential(0)];
  });
  printTable('The named methods against statsforecast', ['Method', 'Series', 'Largest difference'], rows);
}
