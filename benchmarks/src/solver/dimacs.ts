import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TableModule } from '../frame/table.ts';
import { printGaps, readFigures } from './gap-table.ts';

/** Small instances are grouped by their periods, and large ones by their customers. */
function groupOf(name: string): string {
  return name.startsWith('S') ? `T=${name.at(-1)}` : `n=${/n(\d+)/.exec(name)?.[1]}`;
}

/** The instances of the 12th DIMACS challenge that `dimacs/suite.txt` names. */
export function dimacsTable(seconds: number, threads: number): TableModule {
  return {
    run(options) {
      const folder = join(options.data, 'dimacs');
      const best = readFigures(join(folder, 'best-known.csv'));
      const results = [...readFigures(join(folder, 'published-results.csv'))];
      const column = (name: string): Map<string, number> => new Map(results.map(([key, row]) => [key, row[name]!]));
      const names = readFileSync(join(folder, 'suite.txt'), 'utf8').trim().split(/\s+/);
      const instances = names.map((name) => ({
        name,
        file: join(folder, 'instances', `${name}.dat`),
        group: groupOf(name),
        bestKnown: best.get(name)!.best_known!,
      }));
      const published = {
        'MrOptimal, published (1,800 s)': column('mroptimal'),
        'HGS-IRP, published mean': column('hgs_avg'),
      };
      return printGaps(
        { name: `dimacs-${seconds}s`, title: 'DIMACS', instances, seconds, threads, rival: options.rival, published },
        options,
      );
    },
  };
}
