import { ALNS_OPERATORS, type Cost } from '@tideover/solver';
import { mean, type Cell } from '../frame/print.ts';
import type { Chart } from './chart.ts';
import type { Outcome, Trial } from './trial.ts';

/** The outcomes of each trial, one for each of its problems. */
export type RunTrials = (trials: Trial[]) => Promise<Outcome[][]>;

export interface Findings {
  chart: Chart;
  /** Headings first. */
  table: Cell[][];
}

const SIZES = [5, 10, 15, 20, 25, 30];
const LARGEST_PROVEN = 15;
const PARTS = ['routing', 'holding', 'transfers'] as const;
/** The paper's method and stop rule, on its largest size. */
const BASE: Trial = { method: 'alns', iterations: 2000, customers: 30, problems: 5 };

const meanOf = (outcomes: Outcome[], part: keyof Cost): number => mean(outcomes.map((outcome) => outcome[part]));
const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** The mean percentage over the cheapest plan that any of the trials found for each problem. */
function gapsToBest(trials: Outcome[][]): number[] {
  const best = trials[0]!.map((_, problem) => Math.min(...trials.map((outcomes) => outcomes[problem]!.total)));
  return trials.map((outcomes) => mean(outcomes.map(({ total }, problem) => 100 * (total / best[problem]! - 1))));
}

function findingsOf(chart: Chart, keep: (column: number) => boolean = () => true): Findings {
  const rows = Object.entries(chart.series).map(([name, values]) => [name, ...values.map(whole)]);
  const table = [[chart.xLabel, ...chart.x], ...rows].map((row) => row.filter((_, i) => i === 0 || keep(i - 1)));
  return { chart, table };
}

function costsByPart(trials: Outcome[][]): Chart['series'] {
  return Object.fromEntries(
    [...PARTS, 'total' as const].map((part) => [part, trials.map((outcomes) => meanOf(outcomes, part))]),
  );
}

async function costShares(run: RunTrials): Promise<Findings> {
  const trials = await run(SIZES.map((customers) => ({ ...BASE, customers, problems: 10 })));
  const shares = (part: keyof Cost): number[] =>
    trials.map((outcomes) => (100 * meanOf(outcomes, part)) / meanOf(outcomes, 'total'));
  const series = Object.fromEntries(PARTS.map((part) => [part, shares(part)]));
  return findingsOf({ title: 'Share of total cost, %', xLabel: 'Customers', x: SIZES, series });
}

async function vehicleCapacity(run: RunTrials): Promise<Findings> {
  const x = Array.from({ length: 16 }, (_, i) => 20 + 2 * i);
  const series = costsByPart(await run(x.map((capacity) => ({ ...BASE, vehicleCapacity: capacity }))));
  return findingsOf(
    { title: 'Mean cost with 30 customers', xLabel: 'Vehicle capacity', x, series },
    (column) => column % 3 === 0,
  );
}

async function transferPrice(run: RunTrials): Promise<Findings> {
  const x = [1, 2, 3, 4, 5, 6];
  const series = costsByPart(await run(x.map((price) => ({ ...BASE, transferPrice: price }))));
  return findingsOf({ title: 'Mean cost with 30 customers', xLabel: 'Transfer price', x, series });
}

async function operators(run: RunTrials): Promise<Findings> {
  const numbers = [[], ...ALNS_OPERATORS.map((_, i) => [i + 1]), [3, 6]];
  const names = numbers.map((off) => off.map((number) => ALNS_OPERATORS[number - 1]!));
  const gaps = gapsToBest(await run(names.map((withoutOperators) => ({ ...BASE, withoutOperators }))));
  const x = numbers.map((off) => off.join('+') || 'none');
  return {
    chart: { title: 'Gap to the best plan found, %', xLabel: 'Operator switched off', x, series: { gaps } },
    table: [
      ['Switched off', 'Operator', 'Gap %'],
      ...gaps.map((gap, i) => [x[i], names[i]!.join(', '), gap.toFixed(2)]),
    ],
  };
}

async function methods(run: RunTrials): Promise<Findings> {
  const iterations = { tabu: 2000, alns: 2000, auto: 10_000, exact: 300 };
  const rows = [];
  for (const customers of SIZES) {
    const names = (['tabu', 'alns', 'auto', 'exact'] as const).filter(
      (method) => method !== 'exact' || customers <= LARGEST_PROVEN,
    );
    const trials = await run(
      names.map((method) => ({ method, iterations: iterations[method], customers, problems: 3 })),
    );
    const gaps = gapsToBest(trials);
    const exact = trials[3];
    const proven = exact ? `${exact.filter(({ optimal }) => optimal).length} of ${exact.length}` : 'not run';
    rows.push({
      gaps,
      cells: [
        customers,
        exact && whole(meanOf(exact, 'total')),
        proven,
        ...gaps.slice(0, 3).map((gap) => gap.toFixed(2)),
      ],
    });
  }
  const gapsOf = rows.map(({ gaps }) => gaps);
  const series = Object.fromEntries(['tabu', 'alns', 'auto'].map((name, m) => [name, gapsOf.map((gaps) => gaps[m]!)]));
  return {
    chart: { title: 'Gap to the best plan found, %', xLabel: 'Customers', x: SIZES, series },
    table: [
      ['Customers', 'Mean cost by exact', 'Proven', 'tabu gap %', 'alns gap %', 'auto gap %'],
      ...rows.map(({ cells }) => cells),
    ],
  };
}

export const STUDIES: Record<string, (run: RunTrials) => Promise<Findings>> = {
  'cost-shares': costShares,
  'vehicle-capacity': vehicleCapacity,
  'transfer-price': transferPrice,
  operators,
  methods,
};
