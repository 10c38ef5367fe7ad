import { type Cost, evaluate } from '@tideover/solver';
import type { Command } from 'commander';
import { exitStatus } from '../errors.ts';
import { formatOption } from '../options.ts';
import { COST_PARTS, printCost } from '../problem/print-plan.ts';
import { addProblemOptions, type ProblemFlags, readPlanFile, readProblemFile } from '../problem/read-problem.ts';
import { formatNumber, print, printable, printJson } from '../terminal/output.ts';

export function define(command: Command): void {
  addProblemOptions(command).argument('<plan>', 'a plan.json').addOption(formatOption()).action(check);
}

/** A stated cost may be rounded to the cent. */
function misstatedParts(stated: Cost, cost: Cost): { rule: 'cost'; message: string }[] {
  return COST_PARTS.filter((part) => Math.abs(stated[part] - cost[part]) > 0.011 + 1e-7 * Math.abs(cost[part])).map(
    (part) => ({
      rule: 'cost',
      message: `The plan states cost.${part} as ${formatNumber(stated[part], 2)}, and it is ${formatNumber(cost[part], 2)}.`,
    }),
  );
}

async function check(problemPath: string, planPath: string, flags: ProblemFlags & { format: string }): Promise<void> {
  const { problem, locks } = await readProblemFile(problemPath, flags);
  const plan = await readPlanFile(planPath);
  const { feasible, cost, fillRate, violations: broken } = evaluate(problem, plan, { locks });
  const violations = [...broken, ...misstatedParts(plan.cost ?? cost, cost)];
  if (violations.length > 0) process.exitCode = exitStatus.noValidPlan;
  if (flags.format === 'json') return printJson({ feasible, cost, fillRate, violations });

  if (violations.length === 0) print('The plan is valid.');
  else print(feasible ? 'The plan keeps every rule, but its stated cost is wrong.' : 'The plan is not valid.');
  for (const { message } of violations) print(`- ${printable(message)}`);
  print();
  printCost(cost);
}
