import { join } from 'node:path';
import { type Cell, mean, printTable } from '../frame/print.ts';
import { sideBySide } from '../frame/processes.ts';
import type { BenchOptions } from '../frame/table.ts';
import { type Cut, FROM, WEEKS, writeCut } from './iowa-cases.ts';
import { amount, inFolder, type Ledger, percent, replay, riskReplays, rivalLedgers, SEEDS } from './replays.ts';

const DEAR_TRANSFERS = { costs: { perStop: 20, shortage: 30 }, transfers: { fixed: 40, perUnitDistance: 0.25 } };

/**
 * The first five were replayed while the model was developed. The `fresh` ones were not, though they share towns with
 * those. They lie around the three largest cities that are outside `iowa-central` and were the centre of no such cut.
 */
const CUTS: Cut[] = [
  { name: 'iowa-city', centre: 'Iowa City', towns: 90 },
  { name: 'mason-city', centre: 'Mason City', towns: 70 },
  { name: 'dear-holding', centre: 'Fort Dodge', towns: 60, costs: { holding: 0.25, shortage: 20 } },
  { name: 'dear-transfers', centre: 'Dubuque', towns: 50, ...DEAR_TRANSFERS },
  {
    name: 'cheap-transfers',
    centre: 'Carroll',
    towns: 60,
    costs: { perDistance: 1.5, shortage: 8 },
    transfers: { fixed: 8, perUnitDistance: 0.05 },
  },
  { name: 'fresh-davenport', centre: 'Davenport', towns: 60 },
  { name: 'fresh-sioux-city', centre: 'Sioux City', towns: 60 },
  { name: 'fresh-dear-transfers', centre: 'Council Bluffs', towns: 60, ...DEAR_TRANSFERS },
];

export async function run(options: BenchOptions): Promise<void> {
  const cuts = CUTS.filter(({ name }) => options.only?.test(name) ?? true);
  await inFolder(options, async (output) => {
    const tasks = cuts.flatMap((cut) => {
      const folder = join(output, cut.name);
      writeCut(options.data, cut, folder);
      return [
        ...riskReplays(folder, options).map((job) => async () => [await replay(job, output, options)]),
        () => rivalLedgers(folder, options),
      ];
    });
    const results = await sideBySide(tasks, options.jobs, (task) => task());
    const each = SEEDS + 1;
    printTable(
      `Other networks and prices, ${WEEKS} weeks from ${FROM}: risk as a mean of ${SEEDS} seeds`,
      ['Case', 'Towns', 'risk', 'Lowest', 'Highest', 'Fill rate', 'Best rival', 'Its fill rate', 'risk against it'],
      cuts.map((cut, k) => row(cut, results.slice(k * each, (k + 1) * each).flat())),
    );
  });
}

function row({ name, towns }: Cut, ledgers: Ledger[]): Cell[] {
  const totals = ledgers.slice(0, SEEDS).map(({ cost }) => cost.total);
  const fillRate = mean(ledgers.slice(0, SEEDS).map((ledger) => ledger.fillRate));
  const [rival] = ledgers.slice(SEEDS).sort((a, b) => a.cost.total - b.cost.total);
  const against = rival
    ? [amount(rival.cost.total), percent(rival.fillRate), percent(mean(totals) / rival.cost.total - 1, 1)]
    : [];
  const costs = [mean(totals), Math.min(...totals), Math.max(...totals)].map(amount);
  return [name, towns, ...costs, percent(fillRate), ...against];
}
