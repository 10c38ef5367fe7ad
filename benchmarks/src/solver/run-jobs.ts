import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { evaluate, parsePlan, readProblem } from '@tideover/solver';
import { runProgram, runTemplate } from '../frame/processes.ts';
import type { BenchOptions } from '../frame/table.ts';
import type { Job, JobResult } from './solve-one.ts';

const SOLVE_ONE = fileURLToPath(new URL('./solve-one.js', import.meta.url));

export async function inTemporaryFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'tideover-bench-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Solves, saves the plan under the table's name and has it judged. Throws unless it is valid. */
export async function runOurs(table: string, job: Job, { plans, judge }: BenchOptions): Promise<JobResult> {
  const result = JSON.parse(await runProgram(process.execPath, [SOLVE_ONE, JSON.stringify(job)])) as JobResult;
  if (!result.plan.feasible) throw new Error(`${job.file}: no valid plan. ${result.plan.reasons?.[0]?.message}`);
  await inTemporaryFolder(async (temporary) => {
    const folder = join(plans ?? temporary, table);
    const plan = join(folder, `${basename(job.file, extname(job.file))}.plan.json`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(plan, JSON.stringify(result.plan));
    if (judge) await runTemplate(judge, { problem: job.file, plan, replenishment: result.replenishment });
  });
  return result;
}

/** The cost of the rival's plan by our evaluator, or `Infinity` if it is not valid. */
export async function runRival(command: string, { file, seconds, seed }: Job): Promise<number> {
  const { periods } = JSON.parse(await runTemplate(command, { problem: file, seconds, seed })) as { periods: unknown };
  const { feasible, cost } = evaluate(readProblem(readFileSync(file, 'utf8'), file), parsePlan({ periods }, command));
  return feasible ? cost.total : Infinity;
}
