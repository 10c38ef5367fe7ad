import type { Backtest, CostParts, DatedPlan } from '@tideover/planner';
import { formatNumber, print } from '../terminal/output.ts';
import { printTable } from '../terminal/table.ts';

const PARTS: [keyof CostParts, string][] = [
  ['routing', 'Routing'],
  ['holding', 'Holding'],
  ['transfers', 'Transfers'],
  ['shortage', 'Lost sales'],
  ['total', 'Total'],
];

const money = (title: string): { title: string; decimals: number } => ({ title, decimals: 2 });
const percent = (share: number): string => `${formatNumber(100 * share, 2)}%`;

export function printDatedPlan({ periods, outlook, cost, policy }: DatedPlan): void {
  for (const { startsOn, routes } of periods) {
    if (routes.length === 0) print(`${startsOn}: no routes\n`);
    for (const [r, { stops, distance, load, cost }] of routes.entries()) {
      const figures = `distance ${formatNumber(distance, 1)}, load ${formatNumber(load)}, cost ${formatNumber(cost, 2)}`;
      print(`${startsOn}, route ${r + 1}: ${figures}`);
      printTable(
        ['Site', 'Quantity', 'Fill to', 'Why'],
        stops.map(({ site, quantity, fillTo, reason }) => [site, quantity, fillTo, reason]),
      );
      print();
    }
  }
  const leftOut = outlook.sites.flatMap(({ site, leftOutReason }) => (leftOutReason ? [[site, leftOutReason]] : []));
  if (leftOut.length > 0) {
    print('At risk, with no stop in the first period');
    printTable(['Site', 'Why'], leftOut);
    print();
  }
  printTable(
    ['Cost', money('Expected'), money('10th percentile'), money('90th percentile')],
    PARTS.map(([part, name]) => [name, cost[part], outlook.costRange[part].low, outlook.costRange[part].high]),
  );
  print(
    `\nPolicy ${policy}. Expected fill rate ${percent(outlook.fillRate)}, over ${formatNumber(outlook.paths)} demand paths.`,
  );
}

export function printBacktest({ periods, cost, fillRate, misses, policy }: Backtest): void {
  const amounts = (of: CostParts): number[] => PARTS.map(([part]) => of[part]);
  printTable(
    ['Period', 'Demand', 'Lost', ...PARTS.map(([, name]) => money(name))],
    [
      ...periods.map((period) => [period.startsOn, period.demand, period.lost, ...amounts(period.cost)]),
      ['All', undefined, undefined, ...amounts(cost)],
    ],
  );
  print(`\nPolicy ${policy}. Fill rate ${percent(fillRate)}.`);
  print(`Times that a site lost a sale: ${misses.runOuts}; closed under its minimum stock: ${misses.minStock}.`);
}
