import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '@tideover/solver';
import { note, printTable } from '../frame/print.ts';
import type { BenchOptions } from '../frame/table.ts';
import type { Client } from './client.ts';
import { buildLargeTeam, SITES, WEEKS, type LargeTeam } from './large-team.ts';
import { READS } from './reads.ts';
import { withServer } from './server.ts';
import { spread } from './timings.ts';

const SECONDS = 120;
const MEAN_PAUSE_MS = 3000;
const MEMORY_SAMPLES = 4;

/** One `tideover serve` on loopback, with its embedded Postgres and its worker, read by 50 users while it solves. */
export function run({ seed, timeScale }: BenchOptions): Promise<void> {
  const generator = new Random(seed);
  const random = (): number => generator.next();
  return withServer(async ({ url }) => measure(url, await buildLargeTeam(url, random), SECONDS * timeScale, random));
}

async function measure(url: string, team: LargeTeam, seconds: number, random: () => number): Promise<void> {
  const owner = team.users[0]!;
  const order = { scenarioId: team.scenarioId, timeLimitSeconds: 1800 };
  const solveId = await owner.make('solveStart', order);
  const anyOf = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)]!;
  const mix = READS.flatMap((read) => Array.from({ length: read.share }, () => read));
  const times = new Map(READS.map((read) => [read, [] as number[]]));
  const errors: unknown[] = [];

  const firstTimes: string[] = [];
  for (const read of READS) {
    const startedAt = performance.now();
    await owner.query(read.query(team, { siteId: anyOf(team.siteIds), solveId }));
    firstTimes.push((performance.now() - startedAt).toFixed(0));
  }

  note(`reading for ${seconds} s`);
  const end = performance.now() + seconds * 1000;
  async function browse(user: Client): Promise<void> {
    for (await sleep(random() * MEAN_PAUSE_MS); performance.now() < end; await sleep(random() * 2 * MEAN_PAUSE_MS)) {
      const read = anyOf(mix);
      const startedAt = performance.now();
      await user.query(read.query(team, { siteId: anyOf(team.siteIds), solveId })).catch((error) => errors.push(error));
      times.get(read)!.push(performance.now() - startedAt);
    }
  }
  const [memory] = await Promise.all([sampleMemory(url, seconds), ...team.users.map(browse)]);

  const { solve } = await owner.query<{ solve: { status: string } }>(`{ solve(id: "${solveId}") { status } }`);
  if (solve.status !== 'RUNNING') throw new Error('The solve did not run throughout.');
  printTable(
    `${team.users.length} users, ${SITES} sites, ${SITES * WEEKS} demand rows, one solve running, ${seconds} s`,
    ['Read', 'Requests', 'p50 ms', 'p95 ms', 'Longest ms', 'First ever, ms'],
    [
      ...READS.map((read, index) => [read.name, ...spread(times.get(read)!), firstTimes[index]]),
      ['all reads', ...spread([...times.values()].flat())],
    ],
  );
  printTable(
    'Errors, and the server’s resident MB',
    ['Errors', ...memory.keys()],
    [[errors.length, ...memory.values()]],
  );
  if (errors.length > 0) throw errors[0];
}

async function sampleMemory(url: string, seconds: number): Promise<Map<string, number>> {
  const samples = new Map<string, number>();
  for (let sample = 1; sample <= MEMORY_SAMPLES; sample++) {
    await sleep((seconds * 1000) / MEMORY_SAMPLES);
    const metrics = await (await fetch(`${url}/metrics`)).text();
    const bytes = Number(/^process_resident_memory_bytes (\S+)/m.exec(metrics)?.[1]);
    samples.set(`At ${(seconds * sample) / MEMORY_SAMPLES} s`, Math.round(bytes / 2 ** 20));
  }
  return samples;
}
