import {
  type Accuracy,
  buildHistory,
  forecastDemand,
  measureAccuracy,
  type Method,
  METHODS,
  type Period,
  PERIODS,
  periodStarts,
} from '@tideover/forecast';
import { readDemand } from '@tideover/tables';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { CommandError } from '../errors.ts';
import { readBytes } from '../files.ts';
import { type ForecastReport, printForecast } from '../forecast/print-forecast.ts';
import { calendarDate, formatOption, wholeNumber } from '../options.ts';
import { accepted, addReadOptions, type ReadFlags, readOptions } from '../reading.ts';
import { printJson, warn } from '../terminal/output.ts';

interface Flags extends ReadFlags {
  period: Period;
  until?: string;
  horizon: number;
  quantiles: number[];
  method: Method;
  alpha?: number;
  accuracy?: number;
  format: 'table' | 'json';
}

export function define(command: Command): void {
  command
    .argument('<demand>', 'demand history: a long or wide table, as CSV or a workbook')
    .addOption(new Option('--period <period>', 'the step to forecast in').choices(PERIODS).makeOptionMandatory())
    .option('--until <date>', 'the last date of history', calendarDate)
    .option('--horizon <n>', 'periods to forecast', wholeNumber(1, 1000), 4)
    .addOption(
      new Option('--quantiles <list>', 'probabilities, with commas between')
        .argParser(probabilities)
        .default([0.5, 0.9], '0.5,0.9'),
    )
    .addOption(new Option('--method <method>', 'how to forecast').choices(METHODS).default('auto'))
    .option('--alpha <share>', 'the smoothing constant of croston, sba and tsb (default: 0.1)', smoothingConstant)
    .option('--accuracy <n>', 'also score the method on this many past forecasts', wholeNumber(1, 1000))
    .addOption(formatOption())
    .action(forecast);
  addReadOptions(command);
}

async function forecast(path: string, flags: Flags): Promise<void> {
  const { period, until, horizon, method, alpha, quantiles } = flags;
  if (alpha !== undefined && !['croston', 'sba', 'tsb'].includes(method)) {
    throw new CommandError(`--alpha is for croston, sba and tsb; ${method} learns its own constants.`);
  }
  const { records, unknown } = accepted(path, readDemand(await readBytes(path), readOptions(flags)));
  const { series, notes, nextStartsOn: startsOn } = buildHistory(records, { period, until, unknown });
  if (series.length === 0) {
    throw new CommandError(`${path} has no whole ${period} of demand${until ? ` up to ${until}` : ''}.`);
  }
  for (const { message } of notes) warn(message);

  const starts = periodStarts(startsOn, period, horizon);
  const forecasts = forecastDemand(series, { period, startsOn, horizon, method, alpha });
  const accuracy: Accuracy | undefined = flags.accuracy
    ? measureAccuracy(
        series.map(({ history }) => history),
        { period, horizon, method, alpha, origins: flags.accuracy },
      )
    : undefined;
  const report: ForecastReport = {
    period,
    startsOn,
    notes: notes.map(({ message }) => message),
    series: forecasts.map(({ periods, usual, ...described }, index) => {
      const { site, product, notes: aboutRows } = series[index]!;
      return {
        site,
        product,
        ...described,
        notes: [...described.notes, ...aboutRows].map(({ message }) => message),
        forecast: periods.map((demand, step) => ({
          startsOn: starts[step]!,
          mean: Number(demand.mean.toPrecision(12)),
          quantiles: Object.fromEntries(quantiles.map((probability) => [probability, demand.quantile(probability)])),
        })),
      };
    }),
    accuracy,
  };
  if (flags.format === 'json') printJson(report);
  else printForecast(report, quantiles);
}

function probabilities(text: string): number[] {
  const values = text.split(',').map(Number);
  if (values.every((value) => value > 0 && value < 1)) return [...new Set(values)].sort((a, b) => a - b);
  throw new InvalidArgumentError('Give probabilities between 0 and 1, such as 0.5,0.9.');
}

function smoothingConstant(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= 1) return value;
  throw new InvalidArgumentError('It must be above 0 and at most 1.');
}
