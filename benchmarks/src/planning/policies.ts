import { join } from 'node:path';
import { type Cell, mean, printTable } from '../frame/print.ts';
import { sideBySide } from '../frame/processes.ts';
import type { BenchOptions } from '../frame/table.ts';
import { FROM, WEEKS } from './iowa-cases.ts';
import {
  amount,
  inFolder,
  type Ledger,
  percent,
  type Replay,
  replay,
  riskReplays,
  rivalLedgers,
  SEEDS,
} from './replays.ts';

const PARTS = ['total', 'routing', 'holding', 'transfers', 'shortage'] as const;

function row(name: string, ledgers: readonly Ledger[]): Cell[] {
  const costs = PARTS.map((part) => amount(mean(ledgers.map(({ cost }) => cost[part]))));
  return [name, ...costs, percent(mean(ledgers.map(({ fillRate }) => fillRate)))];
}

export async function run(options: BenchOptions): Promise<void> {
  const { seed } = options;
  const folder = join(options.data, 'iowa-central');
  const jobs: Replay[] = [
    ...riskReplays(folder, options),
    { folder, policy: 'forecast', seed },
    { folder, policy: 'reorder-point', seed },
  ];
  await inFolder(options, async (output) => {
    const tasks = [
      ...jobs.map((job) => async () => [await replay(job, output, options)]),
      () => rivalLedgers(folder, options),
    ];
    const ledgers = (await sideBySide(tasks, options.jobs, (task) => task())).flat();
    const risk = ledgers.slice(0, SEEDS);
    printTable(
      `iowa-central, ${WEEKS} weeks from ${FROM}`,
      ['Policy', 'Total', 'Routing', 'Holding', 'Transfers', 'Lost sales', 'Fill rate'],
      [
        row(`risk, mean of ${SEEDS} seeds`, risk),
        ...risk.map((ledger, k) => row(`risk, seed ${seed + k}`, [ledger])),
        ...ledgers.slice(SEEDS, jobs.length).map((ledger) => row(ledger.policy, [ledger])),
        ...ledgers.slice(jobs.length).map((ledger) => row(`rival ${ledger.policy}`, [ledger])),
      ],
    );
  });
}
