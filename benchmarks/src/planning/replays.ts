import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Backtest, Policy } from '@tideover/planner';
import { note } from '../frame/print.ts';
import { runProgram, runTemplate } from '../frame/processes.ts';
import type { BenchOptions } from '../frame/table.ts';
import { FROM, WEEKS } from './iowa-cases.ts';

const BACKTEST_ONE = fileURLToPath(new URL('backtest-one.js', import.meta.url));
const SECONDS_A_PERIOD = 0.25;
export const SEEDS = 3;

export interface Replay {
  folder: string;
  policy: Policy;
  seed: number;
}

export type Ledger = Pick<Backtest, 'cost' | 'fillRate'> & { policy: string };

export function riskReplays(folder: string, { seed }: BenchOptions): Replay[] {
  return Array.from({ length: SEEDS }, (_, k) => ({ folder, policy: 'risk', seed: seed + k }));
}

/** Gives `work` the folder of `--plans`, or one that is removed afterwards. */
export async function inFolder({ plans }: BenchOptions, work: (folder: string) => Promise<void>): Promise<void> {
  const folder = plans ?? mkdtempSync(join(tmpdir(), 'tideover-bench-'));
  mkdirSync(folder, { recursive: true });
  try {
    await work(folder);
  } finally {
    if (!plans) rmSync(folder, { recursive: true });
  }
}

/** Runs a backtest, saves it in `output` and has it judged. */
export async function replay(job: Replay, output: string, { timeScale, judge }: BenchOptions): Promise<Ledger> {
  const seconds = SECONDS_A_PERIOD * timeScale;
  const text = await runProgram(process.execPath, [BACKTEST_ONE, JSON.stringify({ ...job, seconds })]);
  const name = `${basename(job.folder)}-${job.policy}-${job.seed}`;
  const plan = join(output, `${name}.json`);
  writeFileSync(plan, text);
  if (judge) await runTemplate(judge, { problem: job.folder, plan, replenishment: 'max-level' });
  const { policy, cost, fillRate } = JSON.parse(text) as Backtest;
  note(`${name}: ${amount(cost.total)}`);
  return { policy, cost, fillRate };
}

export async function rivalLedgers(folder: string, { rivalPolicies }: BenchOptions): Promise<Ledger[]> {
  if (!rivalPolicies) return [];
  const lines = await runTemplate(rivalPolicies, { case: folder, from: FROM, periods: WEEKS });
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Ledger);
}

export function amount(value: number): string {
  return Math.round(value).toLocaleString('en');
}

export function percent(share: number, decimals = 2): string {
  return `${(100 * share).toFixed(decimals)}%`;
}
