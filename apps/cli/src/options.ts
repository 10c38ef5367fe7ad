import { type Command, InvalidArgumentError, Option } from 'commander';

export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

export function calendarDate(text: string): string {
  // Date rolls 30 February over into March, which the round trip catches.
  if (/^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text)) return text;
  throw new InvalidArgumentError('It must be a real date, written YYYY-MM-DD.');
}

/** `--format table|json`, and any further formats of the command. */
export function formatOption(...more: string[]): Option {
  return new Option('--format <format>', 'how to print the result')
    .choices(['table', 'json', ...more])
    .default('table');
}

export interface SearchFlags {
  time?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
}

/** Adds the flags of `SearchFlags`. Defaults are left to the solver. */
export function addSearchOptions(command: Command, timeMeaning: string = 'time limit in seconds'): Command {
  return command
    .option('--time <seconds>', timeMeaning, positiveNumber)
    .option('--iterations <n>', 'iteration limit; alone, it lifts the time limit and a run repeats', wholeNumber(0))
    .option('--seed <n>', 'seed of the random numbers', wholeNumber(0))
    .option('--threads <n>', 'searches to run side by side', wholeNumber(1, 256));
}

/** The flags of `SearchFlags`, as the solver and the planner name them. */
export function searchOptions({
  time,
  iterations,
  seed,
  threads,
}: SearchFlags): Omit<SearchFlags, 'time'> & { timeLimitSeconds?: number } {
  return { timeLimitSeconds: time, iterations, seed, threads };
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'folder of the embedded database').env('TIDEOVER_DATA').default('.tideover');
}
