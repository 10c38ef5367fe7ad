import { setTimeout as sleep } from 'node:timers/promises';
import { addPeriods } from '@tideover/forecast';
import { Random } from '@tideover/solver';
import { demandTable, sitesTable, writeCsv, writeWorkbook, type OutputTable } from '@tideover/tables';
import { note, printTable, type Cell } from '../frame/print.ts';
import type { BenchOptions } from '../frame/table.ts';
import { Client } from '../service/client.ts';
import { type Server, withServer } from '../service/server.ts';
import { percentile } from '../service/timings.ts';

const SITES = 2000;
const PROBE_PAUSE_MS = 100;
const CASES = [
  { format: 'csv', rows: 100_000 },
  { format: 'csv', rows: 1_000_000 },
  { format: 'csv', rows: 2_000_000 },
  { format: 'xlsx', rows: 100_000 },
  { format: 'xlsx', rows: 1_000_000 },
];

interface Imported {
  report: { added: number; unchanged: number };
  import: { id: string } | null;
}

/** Uploads and imports demand through a real server, while another client keeps asking it for a page of sites. */
export async function run({ seed, only }: BenchOptions): Promise<void> {
  const lines: Cell[][] = [];
  for (const { format, rows } of CASES) {
    const name = `${format}-${rows}`;
    if (only && !only.test(name)) continue;
    note(`import ${name}`);
    const table = demandOf(rows, new Random(seed));
    const file = format === 'csv' ? Buffer.from(writeCsv(table)) : writeWorkbook([table]);
    table.rows = [];
    lines.push([
      format,
      rows.toLocaleString('en'),
      (file.length / 2 ** 20).toFixed(1),
      ...(await withServer((server) => measure(server, file, rows))),
    ]);
  }
  const headings = [
    'Format',
    'Rows',
    'File (MB)',
    'Upload and import (s)',
    'Server peak (MB)',
    'API idle, median (ms)',
    'API meanwhile, median (ms)',
    'p99 (ms)',
    'Same file again (s)',
    'Undo (s)',
  ];
  printTable(`Importing demand for ${SITES.toLocaleString('en')} sites`, headings, lines);
}

/** No two rows share a site and date, so every one is stored: the dearest case. */
function demandOf(rows: number, random: Random): OutputTable {
  const dates = Array.from({ length: rows / SITES }, (_, day) => addPeriods('2022-01-03', 'day', day));
  return demandTable(
    dates.flatMap((date) =>
      Array.from({ length: SITES }, (_, site) => ({
        site: `S${site}`,
        product: null,
        date,
        quantity: Math.ceil(random.next() * 4000) / 100,
      })),
    ),
  );
}

async function measure(server: Server, file: Uint8Array, rows: number): Promise<Cell[]> {
  const client = await Client.signUp(server.url, 'planner');
  const teamId = await client.make('teamCreate', { name: 'Benchmark' });
  const networkId = await client.make('networkCreate', { teamId, name: 'Large', period: 'WEEK' });
  const sites = sitesTable(
    Array.from({ length: SITES }, (_, site) => ({
      id: `S${site}`,
      x: site % 50,
      y: Math.floor(site / 50),
      capacity: 100,
    })),
  );
  await client.mutate('sitesImport', { networkId, base64: Buffer.from(writeCsv(sites)).toString('base64') });

  async function importFile(): Promise<Imported> {
    const uploadId = await client.upload(networkId, file);
    return client.mutate('demandImport', { networkId, uploadId }, 'report { added unchanged } import { id }');
  }
  const idle = await probeDuring(client, networkId, sleep(2000));
  const importing = timed(importFile);
  const busy = await probeDuring(client, networkId, importing);
  const [first, seconds] = await importing;
  const peak = await server.peakMegabytes();
  const [second, againSeconds] = await timed(importFile);
  if (first.report.added !== rows || second.report.unchanged !== rows) throw new Error('Not every row was stored.');
  const [, undoSeconds] = await timed(() => client.mutate('importUndo', { importId: first.import?.id }));

  const latencies = [percentile(idle, 0.5), percentile(busy, 0.5), percentile(busy, 0.99)];
  return [seconds, peak.toFixed(0), ...latencies, againSeconds, undoSeconds];
}

/** The milliseconds of each request made until `work` ends. */
async function probeDuring(client: Client, networkId: string, work: Promise<unknown>): Promise<number[]> {
  const query = 'query ($networkId: ID!) { network(id: $networkId) { sites(first: 20) { nodes { name } } } }';
  const ended = work.then(
    () => true,
    () => true,
  );
  const latencies: number[] = [];
  do {
    const start = performance.now();
    await client.query(query, { networkId });
    latencies.push(performance.now() - start);
  } while (!(await Promise.race([ended, sleep(PROBE_PAUSE_MS, false)])));
  return latencies;
}

async function timed<T>(work: () => Promise<T>): Promise<[result: T, seconds: string]> {
  const start = performance.now();
  return [await work(), ((performance.now() - start) / 1000).toFixed(1)];
}
