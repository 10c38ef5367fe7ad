import type { ScheduleGraph } from './schedule-graph.ts';

/** The search counts in whole units, so a quantity comes back rounded to at least six decimals. */
const ROUNDING = 1e-6;

/**
 * The cheapest path with exactly these visits, as indices of its steps, or `undefined` if the graph has none.
 * `visits` maps a period, counted from 1, to its quantity.
 */
export function matchPath(graph: ScheduleGraph, visits: ReadonlyMap<number, number>): number[] | undefined {
  const best = new Map([[0, { visits: 0, cost: 0, step: -1 }]]);
  let end = 0;
  for (const step of [...graph.keys()].sort((a, b) => graph[a]!.from - graph[b]!.from)) {
    const { from, to, cost, period, quantity = 0 } = graph[step]!;
    end = Math.max(end, to);
    const before = best.get(from);
    if (!before || (period !== undefined && !(Math.abs(visits.get(period)! - quantity) <= ROUNDING))) continue;
    const path = { visits: before.visits + (period === undefined ? 0 : 1), cost: before.cost + cost, step };
    const known = best.get(to);
    if (!known || path.visits > known.visits || (path.visits === known.visits && path.cost < known.cost))
      best.set(to, path);
  }
  if (best.get(end)?.visits !== visits.size) return undefined;
  const steps: number[] = [];
  for (let state = end; state > 0; state = graph[steps[0]!]!.from) steps.unshift(best.get(state)!.step);
  return steps;
}
