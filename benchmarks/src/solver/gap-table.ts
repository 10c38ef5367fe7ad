import { readFileSync } from 'node:fs';
import { mean, note, printTable } from '../frame/print.ts';
import { sideBySide } from '../frame/processes.ts';
import type { BenchOptions } from '../frame/table.ts';
import { runOurs, runRival } from './run-jobs.ts';
import type { Job } from './solve-one.ts';

export interface Instance {
  name: string;
  file: string;
  group: string;
  bestKnown: number;
}

export interface GapTable extends Omit<Job, 'file' | 'seed'> {
  name: string;
  title: string;
  instances: Instance[];
  rival?: string;
  /** Other solvers' costs, by instance name. */
  published?: Record<string, Map<string, number>>;
}

/** Best known costs are published to six digits, so only a wider margin is a new best. */
const PUBLISHED_PRECISION = 1e-5;

/** The rows of a plain CSV file by their first cell, each as its numbers by column name. */
export function readFigures(file: string): Map<string, Record<string, number>> {
  const [header, ...rows] = readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const figures = (row: string[]): [string, number][] => header!.map((name, k) => [name, parseFloat(row[k] ?? '')]);
  return new Map(rows.map((row) => [row[0]!, Object.fromEntries(figures(row))]));
}

/** Solves each instance, and prints the gaps to the best known costs by group. */
export async function printGaps(table: GapTable, options: BenchOptions): Promise<void> {
  const { replenishment } = table;
  const threads = options.threads ?? table.threads ?? 1;
  const rival = threads === 1 ? table.rival : undefined;
  const instances = table.instances.filter(({ name }) => options.only?.test(name) ?? true);
  if (instances.length === 0) return;
  const seconds = table.seconds * options.timeScale;
  const gap = (cost: number, { bestKnown }: Instance): number => 100 * (cost / bestKnown - 1);

  const costs = await sideBySide(instances, Math.max(1, Math.floor(options.jobs / threads)), async (instance) => {
    const job = { file: instance.file, seconds, seed: options.seed, threads, replenishment };
    const ours = (await runOurs(table.name, job, options)).plan.cost.total;
    const theirs = rival === undefined ? NaN : await runRival(rival, job);
    const beside = rival === undefined ? '' : `, rival ${gap(theirs, instance).toFixed(2)}%`;
    note(`${table.name} ${instance.name}: ${ours.toFixed(2)}, gap ${gap(ours, instance).toFixed(2)}%${beside}`);
    return { ours, theirs };
  });

  const groups = [...new Set(instances.map(({ group }) => group))];
  const row = (solver: string, costOf: (k: number) => number): string[] => {
    const gaps = instances.map((instance, k) => gap(costOf(k), instance));
    const byGroup = groups.map((group) => mean(gaps.filter((_, k) => instances[k]!.group === group)));
    return [solver, ...[...byGroup, mean(gaps), Math.max(...gaps)].map((value) => value.toFixed(2))];
  };
  printTable(
    `${table.title}: gap to the best known cost in %, ${instances.length} instances, ${seconds} s, ${threads} ${threads > 1 ? 'threads' : 'thread'}`,
    ['Solver', ...groups, 'Mean', 'Worst'],
    [
      row('Tideover', (k) => costs[k]!.ours),
      ...(rival === undefined ? [] : [row('Rival, same run', (k) => costs[k]!.theirs)]),
      ...Object.entries(table.published ?? {}).map(([solver, cost]) =>
        row(solver, (k) => cost.get(instances[k]!.name)!),
      ),
    ],
  );

  const records = instances.flatMap(({ name, bestKnown }, k) =>
    costs[k]!.ours < bestKnown * (1 - PUBLISHED_PRECISION)
      ? [[name, costs[k]!.ours.toFixed(2), bestKnown.toFixed(2)]]
      : [],
  );
  if (records.length > 0) printTable('Below the best known cost', ['Instance', 'Cost', 'Best known'], records);
}
