import type { Problem } from './problem.ts';

interface Conflict {
  path: (string | number)[];
  message: string;
}

function* placeConflicts({ warehouse, customers, distances }: Problem): Generator<Conflict> {
  const ids = new Set<string>();
  const axes =
    warehouse.lat === undefined && warehouse.lon === undefined ? (['x', 'y'] as const) : (['lat', 'lon'] as const);
  for (const [i, site] of [warehouse, ...customers].entries()) {
    const path = i === 0 ? ['warehouse'] : ['customers', i - 1];
    if (ids.has(site.id)) yield { path: [...path, 'id'], message: `Two sites have the id "${site.id}".` };
    ids.add(site.id);
    if (distances) continue;
    const missing = axes.find((axis) => site[axis] === undefined);
    if (missing)
      yield {
        path: [...path, missing],
        message: 'Missing: without a distances matrix, every site needs x and y, or every site needs lat and lon.',
      };
    else if (axes[0] === 'x' && site.lat !== undefined)
      yield { path: [...path, 'lat'], message: 'The warehouse has no lat and lon: place all sites the same way.' };
  }
}

function* matrixConflicts({ customers, distances }: Problem): Generator<Conflict> {
  if (!distances) return;
  const size = customers.length + 1;
  const wanted = `for the warehouse and for each customer: ${size}`;
  if (distances.length !== size)
    yield { path: ['distances'], message: `Needs one row ${wanted}, not ${distances.length}.` };
  for (const [i, row] of distances.entries())
    if (row.length !== size)
      yield { path: ['distances', i], message: `Needs one number ${wanted}, not ${row.length}.` };
}

function* stockConflicts({ periods, warehouse, customers }: Problem): Generator<Conflict> {
  const wrongLength = (list: number[]): string => `Needs one number for each period: ${periods}, not ${list.length}.`;
  if (warehouse.inflow && warehouse.inflow.length !== periods)
    yield { path: ['warehouse', 'inflow'], message: wrongLength(warehouse.inflow) };
  if (warehouse.inflow && warehouse.stock === undefined)
    yield {
      path: ['warehouse', 'stock'],
      message: 'Missing: a warehouse with an inflow needs an opening stock, even if it is 0.',
    };
  for (const [i, customer] of customers.entries()) {
    if (customer.demand.length !== periods)
      yield { path: ['customers', i, 'demand'], message: wrongLength(customer.demand) };
    if ((customer.minStock ?? 0) > customer.capacity)
      yield { path: ['customers', i, 'minStock'], message: `Must be at most the capacity of ${customer.capacity}.` };
    const late = customer.openPeriods?.find((period) => period > periods);
    if (late !== undefined)
      yield { path: ['customers', i, 'openPeriods'], message: `Names period ${late}, and the last is ${periods}.` };
  }
}

/** Fields that are each well formed, but contradict one another. */
export function findConflicts(problem: Problem): Conflict[] {
  return [...placeConflicts(problem), ...matrixConflicts(problem), ...stockConflicts(problem)];
}
