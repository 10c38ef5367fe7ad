import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateProblem, type Problem } from '@tideover/solver';
import { note, printTable, type Cell } from '../frame/print.ts';
import type { BenchOptions } from '../frame/table.ts';
import { inTemporaryFolder, runOurs } from './run-jobs.ts';
import type { JobResult } from './solve-one.ts';

const PERIODS = 12;
const SIZES = [200, 2000];
const SECONDS = 10;

const VARIANTS: Record<string, (recipe: Problem) => Problem> = {
  'max-level': (recipe) => ({ ...recipe, replenishment: 'max-level', transfers: undefined }),
  'order-up-to-with-transfers': (recipe) => recipe,
};

/** Over the last third of the run, when all setting up is done. */
function microsecondsPerIteration({ progress }: JobResult): number {
  const last = progress.at(-1)!;
  const first =
    progress.findLast(({ elapsedSeconds }) => elapsedSeconds < (2 * last.elapsedSeconds) / 3) ?? progress[0]!;
  return (1e6 * (last.elapsedSeconds - first.elapsedSeconds)) / (last.iterations - first.iterations);
}

/** How time and memory grow with the network, on the paper's recipe. It needs no data. */
export async function run(options: BenchOptions): Promise<void> {
  const { seed } = options;
  const seconds = SECONDS * options.timeScale;
  const rows: Cell[][] = [];
  await inTemporaryFolder(async (folder) => {
    for (const [variant, change] of Object.entries(VARIANTS)) {
      let smallest: number | undefined;
      for (const customers of SIZES) {
        const file = join(folder, `${variant}-${customers}.json`);
        writeFileSync(file, JSON.stringify(change(generateProblem({ customers, periods: PERIODS, seed }))));
        const result = await runOurs('scale', { file, seconds, seed }, options);
        const firstPlan = result.progress.find(({ bestCost }) => bestCost !== undefined)!;
        const iteration = microsecondsPerIteration(result);
        smallest ??= iteration;
        note(
          `scale ${variant} ${customers}: ${firstPlan.bestCost?.toFixed(0)} to ${result.plan.cost.total.toFixed(0)}`,
        );
        rows.push([
          variant,
          customers,
          firstPlan.elapsedSeconds.toFixed(2),
          result.elapsedSeconds.toFixed(2),
          result.peakMegabytes.toFixed(0),
          iteration.toFixed(1),
          (iteration / smallest).toFixed(2),
        ]);
      }
    }
  });
  printTable(
    `Scale: ${PERIODS} periods, ${seconds} s, 1 thread`,
    [
      'Problem',
      'Customers',
      'First valid plan, s',
      'Returned, s',
      'Peak memory, MB',
      'Iteration, µs',
      `Against ${SIZES[0]}`,
    ],
    rows,
  );
}
