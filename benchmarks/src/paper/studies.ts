// Repeats the paper's studies, and rewrites the charts and tables of docs/paper.md. Budgets are iterations, never
// seconds, so the figures do not depend on the machine's speed.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { markdownTable, note } from '../frame/print.ts';
import { runProgram, sideBySide } from '../frame/processes.ts';
import { drawChart } from './chart.ts';
import { STUDIES, type RunTrials } from './study-list.ts';
import type { Outcome } from './trial.ts';

const TRIAL = fileURLToPath(new URL('./trial.js', import.meta.url));
const PAGE = new URL('../../../docs/paper.md', import.meta.url);

function replaceSection(name: string, content: string): void {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const page = readFileSync(PAGE, 'utf8');
  const [from, to] = [page.indexOf(open), page.indexOf(close)];
  if (from < 0 || to < from) throw new Error(`docs/paper.md needs the marks ${open} and ${close}.`);
  writeFileSync(PAGE, `${page.slice(0, from)}${open}\n\n${content}\n\n${page.slice(to)}`);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  strict: false,
  options: { jobs: { type: 'string' } },
});
const jobs = Number(values.jobs ?? availableParallelism());
const names = positionals.length > 0 ? positionals : Object.keys(STUDIES);
const understood =
  Object.keys(values).every((flag) => flag === 'jobs') && names.every((name) => Object.hasOwn(STUDIES, name));
if (!understood || !Number.isInteger(jobs) || jobs < 1) {
  note(`Usage: npm run studies -- [--jobs N] [${Object.keys(STUDIES).join('] [')}]`);
  process.exit(2);
}

const run: RunTrials = (trials) =>
  sideBySide(
    trials,
    jobs,
    async (trial) => JSON.parse(await runProgram(process.execPath, [TRIAL, JSON.stringify(trial)])) as Outcome[],
  );

for (const name of names) {
  note(`Running ${name}...`);
  const { chart, table } = await STUDIES[name]!(run);
  const markdown = markdownTable(table[0]!.map(String), table.slice(1));
  console.log(`\n### ${name}: ${chart.title}\n\n${markdown}`);
  writeFileSync(new URL(`paper/${name}.svg`, PAGE), drawChart(chart));
  replaceSection(name, `![${chart.title}, by ${chart.xLabel.toLowerCase()}](paper/${name}.svg)\n\n${markdown}`);
}
