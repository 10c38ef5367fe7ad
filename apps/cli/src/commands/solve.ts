import { cpus } from 'node:os';
import {
  ALNS_OPERATORS,
  assertFitsDimacs,
  evaluate,
  type Method,
  METHODS,
  type Progress,
  type Reason,
  solve,
  writeDimacsSolution,
} from '@tideover/solver';
import { type Command, Option } from 'commander';
import { exitStatus } from '../errors.ts';
import { addSearchOptions, formatOption, type SearchFlags, searchOptions } from '../options.ts';
import { printPlan } from '../problem/print-plan.ts';
import { addProblemOptions, type ProblemFlags, readPlanFile, readProblemFile } from '../problem/read-problem.ts';
import { formatNumber, note, print, printable, printJson, warn } from '../terminal/output.ts';
import { progressBar } from '../terminal/progress-bar.ts';

interface SolveFlags extends ProblemFlags, SearchFlags {
  method: Method;
  initial?: string;
  without?: string[];
  format: string;
}

export function define(command: Command): void {
  addProblemOptions(command).addOption(
    new Option('--method <method>', 'how to search').choices(METHODS).default('auto'),
  );
  addSearchOptions(command)
    .option('--initial <plan>', 'a plan.json to start from; if it is valid, the result is no worse')
    .option(
      '--without <operators>',
      `operators of alns to switch off, with commas: ${ALNS_OPERATORS.join(', ')}`,
      addNames,
    )
    .addOption(formatOption('dimacs'))
    .action(solveProblem);
}

function addNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}

function describeProgress({ bestCost, lowerBound }: Progress): string {
  const best = bestCost === undefined ? 'no valid plan yet' : `best ${formatNumber(bestCost, 2)}`;
  return lowerBound === undefined ? best : `${best}, bound ${formatNumber(lowerBound, 2)}`;
}

function noteReasons(reasons: readonly Reason[]): void {
  note(
    reasons.some(({ proven }) => proven) ? 'No valid plan exists.' : 'No valid plan was found. More time may find one.',
  );
  for (const { message } of reasons) note(`- ${printable(message)}`);
}

async function solveProblem(path: string, flags: SolveFlags): Promise<void> {
  const { method, without: withoutOperators, format } = flags;
  const { problem, locks } = await readProblemFile(path, flags);
  if (format === 'dimacs') assertFitsDimacs(problem);
  const initial = flags.initial === undefined ? undefined : await readPlanFile(flags.initial);
  const fault = initial && evaluate(problem, initial, { locks }).violations[0];
  if (fault) warn(`${flags.initial} is not a valid plan, so it serves only as a hint. ${fault.message}`);

  const bar = progressBar('Solving');
  const startedAt = performance.now();
  const plan = await solve(problem, {
    method,
    ...searchOptions(flags),
    initial,
    locks,
    withoutOperators,
    onProgress: (progress) => bar.update(progress.fraction, describeProgress(progress)),
  }).finally(() => bar.done());
  const seconds = (performance.now() - startedAt) / 1000;

  if (format === 'json') printJson(plan);
  if (!plan.feasible) {
    noteReasons(plan.reasons ?? []);
    process.exitCode = exitStatus.noValidPlan;
  } else if (format === 'table') printPlan(problem, plan);
  else if (format === 'dimacs')
    print(writeDimacsSolution(problem, plan, { processor: cpus()[0]?.model ?? 'unknown', seconds }).trimEnd());
}
