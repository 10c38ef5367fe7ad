import type { Cost, Plan, Problem } from '@tideover/solver';
import { formatNumber, print } from '../terminal/output.ts';
import { printTable } from '../terminal/table.ts';

export const COST_PARTS = ['routing', 'holding', 'transfers', 'shortage', 'total'] as const;

export function printCost(cost: Cost): void {
  printTable(
    ['Cost', { title: 'Amount', decimals: 2 }],
    COST_PARTS.map((part) => [part, cost[part]]),
  );
}

function printSection(...[headings, rows]: Parameters<typeof printTable>): void {
  if (rows.length === 0) return;
  printTable(headings, rows);
  print();
}

export function printPlan({ vehicles }: Problem, { periods, cost, lowerBound, optimal, search }: Plan): void {
  printSection(
    ['Period', 'Vehicle', 'Load', { title: 'Distance', decimals: 1 }, 'Stops (quantity)'],
    periods.flatMap(({ routes }, t) =>
      routes.map(({ vehicleType, load, distance, stops }) => [
        t + 1,
        vehicles[vehicleType]?.id ?? `type ${vehicleType}`,
        load,
        distance,
        stops.map(({ site, quantity }) => `${site} (${quantity})`).join(', '),
      ]),
    ),
  );
  printSection(
    ['Period', 'Transfer from', 'To', 'Quantity'],
    periods.flatMap(({ transfers }, t) => transfers.map(({ from, to, quantity }) => [t + 1, from, to, quantity])),
  );
  printSection(
    ['Operator', 'Uses', 'New bests', { title: 'Weight', decimals: 2 }],
    search?.operators?.map(({ name, uses, newBests, weight }) => [name, uses, newBests, weight]) ?? [],
  );
  printCost(cost);
  if (optimal) print('\nThis plan is proven optimal.');
  else if (lowerBound !== undefined)
    print(`\nNot proven optimal. No plan costs less than ${formatNumber(lowerBound, 2)}.`);
}
