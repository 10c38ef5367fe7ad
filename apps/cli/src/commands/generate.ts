import { generateProblem, type Recipe } from '@tideover/solver';
import { type Command, Option } from 'commander';
import { wholeNumber } from '../options.ts';
import { printJson } from '../terminal/output.ts';

export function define(command: Command): void {
  command
    .requiredOption('--customers <n>', 'how many customers', wholeNumber(1))
    .option('--periods <n>', 'how many periods (default: 3)', wholeNumber(1))
    .option('--seed <n>', 'seed of the random numbers (default: 1)', wholeNumber(0))
    .addOption(new Option('--format <format>', 'a problem is always JSON').choices(['json']))
    .action(({ customers, periods, seed }: Recipe) => printJson(generateProblem({ customers, periods, seed })));
}
