import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { note } from './frame/print.ts';
import type { BenchOptions } from './frame/table.ts';
import { TABLES } from './table-list.ts';

const USAGE = `Usage: npm run bench -- DATA_FOLDER [table...] [options]

Tables (default: all):
${TABLES.map(({ name, summary }) => `  ${name.padEnd(18)}${summary}`).join('\n')}

Options:
  --jobs N          single-thread runs side by side (default 1)
  --threads N       for the tables of gaps, in place of their own
  --seed N          (default 1)
  --only PATTERN    only the instances whose names match
  --time-scale X    multiply every time limit, for a quick trial
  --plans FOLDER    save each plan
  --judge COMMAND   must exit with 0 for each plan: "node judge.js {problem} {plan} {replenishment}"
  --rival COMMAND   prints a plan.json for each DIMACS instance: "node rival.js {problem} {seconds} {seed}"
  --rival-policies COMMAND
                    prints one backtest a line for each case folder: "node rival.js {case} {from} {periods}"`;

function numberOption(name: string, text: string, whole: boolean): number {
  const value = Number(text);
  if (value > 0 && (whole ? Number.isInteger(value) : Number.isFinite(value))) return value;
  throw new Error(`--${name} must be a positive ${whole ? 'whole ' : ''}number, not "${text}".`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      jobs: { type: 'string', default: '1' },
      threads: { type: 'string' },
      seed: { type: 'string', default: '1' },
      only: { type: 'string' },
      'time-scale': { type: 'string', default: '1' },
      plans: { type: 'string' },
      judge: { type: 'string' },
      rival: { type: 'string' },
      'rival-policies': { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  const [data, ...names] = positionals;
  if (data === undefined) throw new Error(USAGE);
  if (!existsSync(data)) throw new Error(`There is no data folder at ${data}.`);
  const tables = names.map((name) => {
    const table = TABLES.find((entry) => entry.name === name);
    if (!table) throw new Error(`There is no table "${name}".\n\n${USAGE}`);
    return table;
  });
  const options: BenchOptions = {
    data,
    jobs: numberOption('jobs', values.jobs, true),
    threads: values.threads === undefined ? undefined : numberOption('threads', values.threads, true),
    seed: numberOption('seed', values.seed, true),
    timeScale: numberOption('time-scale', values['time-scale'], false),
    only: values.only === undefined ? undefined : new RegExp(values.only),
    plans: values.plans,
    judge: values.judge,
    rival: values.rival,
    rivalPolicies: values['rival-policies'],
  };

  console.log(
    `${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}, Node ${process.version}, seed ${options.seed}`,
  );
  for (const table of tables.length > 0 ? tables : TABLES) await (await table.load()).run(options);
}

try {
  await main();
} catch (error) {
  note(error instanceof Error ? error.message : String(error));
  process.exit(1);
}
