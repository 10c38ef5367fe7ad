import { join } from 'node:path';
import { assessPlan, type Case, planCase, prepareCase } from '@tideover/planner';
import { Random } from '@tideover/solver';
import { printTable } from '../frame/print.ts';
import type { BenchOptions } from '../frame/table.ts';
import { readCaseFolder } from './iowa-cases.ts';

const SIZES = [100, 200, 1000];
const SEARCH_SECONDS = 1;

/** Copies of a case's sites, each moved a little, with a fleet in proportion. */
function resized(base: Case, size: number): Case {
  const random = new Random(size);
  const sites = Array.from({ length: size }, (_, i) => {
    const site = base.sites[i % base.sites.length]!;
    return {
      ...site,
      id: `${i}`,
      lat: site.lat! + (random.next() - 0.5) / 2,
      lon: site.lon! + (random.next() - 0.5) / 2,
    };
  });
  const vehicles = base.settings.vehicles.map((type) => ({ ...type, count: (type.count * size) / SIZES[0]! }));
  return { ...base, sites, settings: { ...base.settings, vehicles } };
}

export async function run({ data, seed }: BenchOptions): Promise<void> {
  const base = readCaseFolder(join(data, 'iowa-central'));
  const rows = [];
  for (const size of SIZES) {
    const input = resized(base, size);
    let searched = 0;
    const started = performance.now();
    const plan = await planCase(input, {
      timeLimitSeconds: SEARCH_SECONDS,
      seed,
      onProgress: ({ elapsedSeconds }) => (searched = elapsedSeconds),
    });
    const beyond = (performance.now() - started) / 1000 - searched;

    const prepared = prepareCase(input);
    assessPlan(prepared, plan.periods);
    const edited = performance.now();
    assessPlan(prepared, plan.periods);
    rows.push([size, plan.outlook.paths, beyond.toFixed(2), (performance.now() - edited).toFixed(0)]);
  }
  printTable(
    'Forecast, pricing and simulation of 4 weeks (the first row includes warming up)',
    ['Sites', 'Paths', 'Seconds beyond the search', 'Milliseconds to assess an edit'],
    rows,
  );
}
