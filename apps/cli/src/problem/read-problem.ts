import {
  type Lock,
  parseLocks,
  parsePlan,
  type PlanFile,
  type Problem,
  readProblem,
  type Replenishment,
  REPLENISHMENTS,
} from '@tideover/solver';
import { type Command, Option } from 'commander';
import { readText } from '../files.ts';
import { readJson } from '../read-json.ts';

export interface ProblemFlags {
  replenishment?: Replenishment;
  locks?: string;
}

/** Adds the problem argument, and the flags of `ProblemFlags`. */
export function addProblemOptions(command: Command): Command {
  return command
    .argument('<problem>', 'a problem.json, a DIMACS or Archetti .dat, or a VRPLIB .vrp')
    .addOption(new Option('--replenishment <rule>', "override the problem's rule").choices(REPLENISHMENTS))
    .option('--locks <file>', 'a JSON list of decisions that the plan must keep');
}

export async function readProblemFile(path: string, flags: ProblemFlags): Promise<{ problem: Problem; locks: Lock[] }> {
  const problem = readProblem(await readText(path), path);
  problem.replenishment = flags.replenishment ?? problem.replenishment;
  if (flags.locks === undefined) return { problem, locks: [] };
  return { problem, locks: parseLocks(await readJson(flags.locks), problem, flags.locks) };
}

export async function readPlanFile(path: string): Promise<PlanFile> {
  return parsePlan(await readJson(path), path);
}
