import { join } from 'node:path';
import { POLICIES } from '@tideover/planner';
import { type Cell, printTable } from '../frame/print.ts';
import { sideBySide } from '../frame/processes.ts';
import type { BenchOptions } from '../frame/table.ts';
import { type Cut, FROM, WEEKS, writeCut } from './iowa-cases.ts';
import { amount, inFolder, type Ledger, percent, replay, rivalLedgers } from './replays.ts';

/**
 * `dear-transfers` was studied while the model was tuned, so it is no independent test. The other four were not, though
 * they share some towns with the cuts that were: `iowa-central`, and those around Cedar Rapids, Storm Lake, Waterloo,
 * Ottumwa and Atlantic.
 */
const CUTS: Cut[] = [
  { name: 'iowa-city', centre: 'Iowa City', towns: 90 },
  { name: 'mason-city', centre: 'Mason City', towns: 70 },
  { name: 'dear-holding', centre: 'Fort Dodge', towns: 60, costs: { holding: 0.25, shortage: 20 } },
  {
    name: 'dear-transfers',
    centre: 'Dubuque',
    towns: 50,
    costs: { perStop: 20, shortage: 30 },
    transfers: { fixed: 40, perUnitDistance: 0.25 },
  },
  {
    name: 'cheap-transfers',
    centre: 'Carroll',
    towns: 60,
    costs: { perDistance: 1.5, shortage: 8 },
    transfers: { fixed: 8, perUnitDistance: 0.05 },
  },
];

export async function run(options: BenchOptions): Promise<void> {
  const cuts = CUTS.filter(({ name }) => options.only?.test(name) ?? true);
  await inFolder(options, async (output) => {
    const tasks = cuts.flatMap((cut) => {
      const folder = join(output, cut.name);
      writeCut(options.data, cut, folder);
      return [
        ...POLICIES.map((policy) => async () => [
          await replay({ folder, policy, seed: options.seed }, output, options),
        ]),
        () => rivalLedgers(folder, options),
      ];
    });
    const results = await sideBySide(tasks, options.jobs, (task) => task());
    const each = POLICIES.length + 1;
    printTable(
      `Other networks and prices, ${WEEKS} weeks from ${FROM}`,
      ['Case', 'Towns', ...POLICIES, 'Fill rate of risk', 'Best rival', 'Its fill rate', 'risk against it'],
      cuts.map((cut, k) => row(cut, results.slice(k * each, (k + 1) * each).flat())),
    );
  });
}

function row({ name, towns }: Cut, ledgers: Ledger[]): Cell[] {
  const ours = ledgers.slice(0, POLICIES.length);
  const risk = ours[0]!;
  const [rival] = ledgers.slice(POLICIES.length).sort((a, b) => a.cost.total - b.cost.total);
  const against = rival
    ? [amount(rival.cost.total), percent(rival.fillRate), percent(risk.cost.total / rival.cost.total - 1, 1)]
    : [];
  return [name, towns, ...ours.map(({ cost }) => amount(cost.total)), percent(risk.fillRate), ...against];
}
