import { join } from 'node:path';
import type { BenchOptions } from '../frame/table.ts';
import { printGaps, readFigures } from './gap-table.ts';

/** Instances of Uchoa et al. (2017): one period and fixed quantities, so routing alone. */
export function run(options: BenchOptions): Promise<void> {
  const folder = join(options.data, 'cvrp');
  const instances = [...readFigures(join(folder, 'best-known.csv'))].map(([name, row]) => ({
    name,
    file: join(folder, `${name}.vrp`),
    group: row.nodes! <= 400 ? 'Up to 400 sites' : 'Over 400 sites',
    bestKnown: row.best_known!,
  }));
  return printGaps({ name: 'cvrp', title: 'CVRP', instances, seconds: 30 }, options);
}
