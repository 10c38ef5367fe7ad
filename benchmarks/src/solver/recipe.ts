import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateProblem, type Method } from '@tideover/solver';
import { mean, note, printTable, type Cell } from '../frame/print.ts';
import { sideBySide } from '../frame/processes.ts';
import type { BenchOptions } from '../frame/table.ts';
import { inTemporaryFolder, runOurs } from './run-jobs.ts';
import type { JobResult } from './solve-one.ts';

const SIZES = [5, 10, 15, 20, 25, 30];
const HEURISTICS = ['auto', 'alns', 'tabu'] as const;
const SECONDS = { auto: 1, alns: 1, tabu: 1, exact: 60 };
const AT_OPTIMUM = 1e-4;

type Results = Record<Method, JobResult> & { customers: number };

const nameOf = ({ customers, seed }: { customers: number; seed: number }): string => `recipe-${customers}-${seed}`;

function row(customers: number, results: Results[]): Cell[] {
  const proven = results.filter(({ exact }) => exact.plan.optimal);
  const start = [customers, `${proven.length} of ${results.length}`];
  if (proven.length === 0) return start;
  const seconds = proven.map(({ exact }) => exact.elapsedSeconds);
  const methods = HEURISTICS.flatMap((method) => {
    const gaps = proven.map((result) =>
      Math.max(0, 100 * (result[method].plan.cost.total / result.exact.plan.cost.total - 1)),
    );
    return [
      gaps.filter((gap) => gap < AT_OPTIMUM).length,
      `${mean(gaps).toFixed(2)} (${Math.max(...gaps).toFixed(2)})`,
    ];
  });
  return [...start, `${mean(seconds).toFixed(1)} (${Math.max(...seconds).toFixed(1)})`, ...methods];
}

/** The paper's recipe: each heuristic against the optimum, wherever `exact` proves one. */
export async function run(options: BenchOptions): Promise<void> {
  const recipes = SIZES.flatMap((customers) =>
    Array.from({ length: customers <= 15 ? 5 : 3 }, (_, i) => ({ customers, seed: i + 1 })),
  ).filter((recipe) => options.only?.test(nameOf(recipe)) ?? true);
  const results = await inTemporaryFolder((folder) =>
    sideBySide(recipes, options.jobs, async (recipe): Promise<Results> => {
      const file = join(folder, `${nameOf(recipe)}.json`);
      writeFileSync(file, JSON.stringify(generateProblem(recipe)));
      const by = (method: Method): Promise<JobResult> =>
        runOurs(
          `recipe-${method}`,
          { file, method, seconds: SECONDS[method] * options.timeScale, seed: options.seed },
          options,
        );
      const all = { auto: await by('auto'), alns: await by('alns'), tabu: await by('tabu'), exact: await by('exact') };
      const costs = Object.entries(all).map(([method, { plan }]) => `${method} ${plan.cost.total.toFixed(2)}`);
      note(`${nameOf(recipe)}: ${costs.join(', ')}, bound ${all.exact.plan.lowerBound?.toFixed(2)}`);
      return { ...all, customers: recipe.customers };
    }),
  );
  printTable(
    `The paper's recipe: ${options.timeScale} s a heuristic, ${SECONDS.exact * options.timeScale} s for exact; mean (worst) over proven optima`,
    [
      'Customers',
      'Proven',
      'Seconds to prove',
      ...HEURISTICS.flatMap((method) => [`${method} optimal`, `${method} gap %`]),
    ],
    [...new Set(recipes.map(({ customers }) => customers))].map((size) =>
      row(
        size,
        results.filter(({ customers }) => customers === size),
      ),
    ),
  );
}
