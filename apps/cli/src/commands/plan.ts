import { planCase } from '@tideover/planner';
import type { Command } from 'commander';
import { printDatedPlan } from '../case/print-plan.ts';
import { addCaseOptions, type CaseFlags, readCase } from '../case/read-case.ts';
import { exitStatus } from '../errors.ts';
import { addSearchOptions, calendarDate, formatOption, type SearchFlags, searchOptions } from '../options.ts';
import { formatNumber, note, printable, printJson, warn } from '../terminal/output.ts';
import { progressBar } from '../terminal/progress-bar.ts';

export function define(command: Command): void {
  addCaseOptions(command).option(
    '--from <date>',
    'the first planned period; only earlier history is used',
    calendarDate,
  );
  addSearchOptions(command).addOption(formatOption()).action(plan);
}

async function plan(flags: CaseFlags & SearchFlags & { format: string }): Promise<void> {
  const input = await readCase(flags);
  const bar = progressBar('Planning');
  const result = await planCase(input, {
    ...searchOptions(flags),
    onProgress: ({ fraction, bestCost }) => bar.update(fraction, `best ${formatNumber(bestCost, 2)}`),
  }).finally(() => bar.done());

  for (const warning of result.warnings) warn(warning);
  if (flags.format === 'json') printJson(result);
  else if (result.feasible) printDatedPlan(result);
  if (result.feasible) return;
  for (const { message } of result.reasons) note(`No valid plan: ${printable(message)}`);
  process.exitCode = exitStatus.noValidPlan;
}
