import type { PeriodColumns } from './formulation.ts';
import type { Row, Term } from './linear-model.ts';

const LEAST_VIOLATION = 1e-3;
const DUST = 1e-7;

/** The nodes on the far side of a smallest cut between the warehouse and `target`, if it is under `wanted`. */
function cutUnder(wanted: number, capacities: number[][], target: number): Set<number> | undefined {
  const room = capacities.map((row) => [...row]);
  for (let flow = 0; flow < wanted;) {
    // Searching back from the target finds the smallest such set, whose row is the sparsest.
    const towards = new Map([[target, target]]);
    for (const node of towards.keys())
      for (const [from, row] of room.entries()) if (row[node]! > DUST && !towards.has(from)) towards.set(from, node);
    if (!towards.has(0)) return new Set(towards.keys());
    const path: [number, number][] = [];
    for (let node = 0; node !== target; node = towards.get(node)!) path.push([node, towards.get(node)!]);
    const step = Math.min(...path.map(([from, to]) => room[from]![to]!));
    for (const [from, to] of path) {
      room[from]![to]! -= step;
      room[to]![from]! += step;
    }
    flow += step;
  }
  return undefined;
}

/** Rows that the relaxed `values` break: a vehicle must enter any set of sites in which one is visited. */
export function violatedSubtourCuts({ sites, fleets }: PeriodColumns, values: Float64Array): Row[] {
  const arcs = fleets.flatMap((fleet) => fleet.arcs);
  const driven = Array.from({ length: sites.length + 1 }, () => new Array<number>(sites.length + 1).fill(0));
  for (const { from, to, column } of arcs) driven[from]![to]! += values[column]!;
  return sites.flatMap(({ visit }, i) => {
    const inside = cutUnder(values[visit]! - LEAST_VIOLATION, driven, i + 1);
    if (!inside || [...inside].some((node) => values[sites[node - 1]!.visit]! > values[visit]! + DUST)) return [];
    // By the degrees, the same as: the arcs within the set number at most its other visits.
    const within = arcs
      .filter(({ from, to }) => inside.has(from) && inside.has(to))
      .map(({ column }): Term => [column, 1]);
    const others = [...inside].filter((node) => node !== i + 1).map((node): Term => [sites[node - 1]!.visit, -1]);
    return [{ terms: [...within, ...others], lower: -Infinity, upper: 0 }];
  });
}
