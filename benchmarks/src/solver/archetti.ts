import { join } from 'node:path';
import type { BenchOptions } from '../frame/table.ts';
import { printGaps, readFigures } from './gap-table.ts';

/** The single-vehicle instances of Archetti et al. (2007), against their order-up-to optima. */
export function run(options: BenchOptions): Promise<void> {
  const folder = join(options.data, 'archetti2007');
  const instances = [...readFigures(join(folder, 'optima.csv'))].map(([name, row]) => ({
    name,
    file: join(folder, 'instances', `${name}.dat`),
    group: `${name.at(-2) === 'H' ? 'High' : 'Low'} holding, T=${name.at(-1)}`,
    // The published optima charge for the opening stock, and our plans do not.
    bestKnown: row.ou_optimum! - row.initial_holding_cost!,
  }));
  return printGaps(
    { name: 'archetti', title: 'Archetti, order-up-to', instances, seconds: 2, replenishment: 'order-up-to' },
    options,
  );
}
