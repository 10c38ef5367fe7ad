import { backtest } from '@tideover/planner';
import type { Command } from 'commander';
import { printBacktest } from '../case/print-plan.ts';
import { addCaseOptions, type CaseFlags, readCase } from '../case/read-case.ts';
import {
  addSearchOptions,
  calendarDate,
  formatOption,
  type SearchFlags,
  searchOptions,
  wholeNumber,
} from '../options.ts';
import { formatNumber, printJson } from '../terminal/output.ts';
import { progressBar } from '../terminal/progress-bar.ts';

interface Flags extends CaseFlags, SearchFlags {
  from: string;
  periods: number;
  format: string;
}

export function define(command: Command): void {
  addCaseOptions(command)
    .requiredOption('--from <date>', 'the first replayed period; the sites hold their given stock then', calendarDate)
    .requiredOption('--periods <n>', 'how many periods to replay', wholeNumber(1));
  addSearchOptions(command, 'seconds of search in each period (default: 0.25)')
    .addOption(formatOption())
    .action(replay);
}

async function replay(flags: Flags): Promise<void> {
  const { from, periods } = flags;
  const input = await readCase(flags, periods);
  const bar = progressBar('Replaying');
  const result = await backtest(input, {
    from,
    periods,
    ...searchOptions(flags),
    onProgress: ({ done, cost }) => bar.update(done / periods, `cost so far ${formatNumber(cost.total, 0)}`),
  }).finally(() => bar.done());
  if (flags.format === 'json') printJson(result);
  else printBacktest(result);
}
