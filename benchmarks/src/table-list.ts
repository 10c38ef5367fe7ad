import type { TableEntry } from './frame/table.ts';

/** With no names on the command line, all of these run, in this order. */
export const TABLES: TableEntry[] = [
  { name: 'dimacs-2s', summary: 'DIMACS suite, 2 s, 1 thread', load: () => dimacs(2, 1) },
  { name: 'dimacs-10s', summary: 'DIMACS suite, 10 s, 1 thread', load: () => dimacs(10, 1) },
  { name: 'dimacs-60s', summary: 'DIMACS suite, 60 s, 2 threads', load: () => dimacs(60, 2) },
  { name: 'archetti', summary: 'order-up-to, 2 s, 1 thread', load: () => import('./solver/archetti.ts') },
  { name: 'cvrp', summary: 'plain vehicle routing, 30 s, 1 thread', load: () => import('./solver/cvrp.ts') },
  { name: 'recipe', summary: "the paper's recipe, 1 s, against exact", load: () => import('./solver/recipe.ts') },
  { name: 'scale', summary: '200 and 2,000 customers, 12 periods', load: () => import('./solver/scale.ts') },
  {
    name: 'forecasts',
    summary: 'accuracy and calibration on real demand',
    load: () => import('./forecast/forecasts.ts'),
  },
  { name: 'edit-preview', summary: 'costing an edit, 200 sites', load: () => import('./workbench/edit-preview.ts') },
  { name: 'plan-page', summary: 'the plan page, 200 sites', load: () => import('./workbench/plan-page.ts') },
  { name: 'import', summary: 'up to 2,000,000 rows of demand', load: () => import('./import/import.ts') },
  { name: 'load', summary: '50 users on 2,000 sites, during a solve', load: () => import('./service/load.ts') },
  { name: 'policies', summary: 'two years of iowa-central, replayed', load: () => import('./planning/policies.ts') },
  { name: 'networks', summary: 'the same on other networks and prices', load: () => import('./planning/networks.ts') },
  { name: 'overhead', summary: 'planning time beyond the search', load: () => import('./planning/overhead.ts') },
];

async function dimacs(seconds: number, threads: number): ReturnType<TableEntry['load']> {
  return (await import('./solver/dimacs.ts')).dimacsTable(seconds, threads);
}
