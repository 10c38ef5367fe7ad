import { describe, expect, it } from 'vitest';
import { solveSchedules, solveSchedulesSync } from '../../src/index.ts';
import { onALine } from '../support/small-problems.ts';

/** Step 0 is to go without, step 1 a visit in period 1, and step 2 a visit in period 2. */
const menu = (without, first, second) => [
  { from: 0, to: 1, cost: without },
  { from: 0, to: 1, cost: first, period: 1, quantity: 7.5 },
  { from: 0, to: 1, cost: second, period: 2, quantity: 7.5 },
];
const pair = (rest) => onALine([{ demand: [0, 0] }, { demand: [0, 0] }], rest);
const budget = { iterations: 400 };

describe('solveSchedules', () => {
  it('moves a visit off its favourite period to share a route', async () => {
    const result = await solveSchedules(pair(), [menu(100, 0, 5), menu(100, 30, 0)], budget);
    expect(result).toMatchObject({ paths: [[2], [2]], cost: { total: 45, routing: 40, schedules: 5 } });
  });

  it('leaves out a visit that saves less than its trip', () => {
    expect(solveSchedulesSync(pair(), [menu(100, 0, 0), menu(15, 0, 0)], budget).cost.total).toBe(35);
  });

  it('keeps locks', () => {
    const locks = [
      { kind: 'require-visit', period: 1, site: 'B' },
      { kind: 'forbid-visit', period: 1, site: 'A' },
    ];
    expect(solveSchedulesSync(pair(), [menu(100, 0, 5), menu(0, 30, 0)], { ...budget, locks }).paths).toEqual([
      [2],
      [1],
    ]);
  });

  it('ships no more than the warehouse has, even with no time to search', () => {
    const problem = pair({ warehouse: { id: 'W', x: 0, y: 0, stock: 10 } });
    const graphs = [menu(1e4, 0, 1), menu(2e4, 0, 1)];
    expect(solveSchedulesSync(problem, graphs, { iterations: 0 }).feasible).toBe(true);
    expect(solveSchedulesSync(problem, graphs, { iterations: 3000 }).paths).toEqual([[0], [1]]);
  });

  it('names a customer whose every schedule needs a day when it is closed', () => {
    const problem = onALine([{ demand: [0, 0], openPeriods: [2] }]);
    const result = solveSchedulesSync(problem, [[{ from: 0, to: 1, cost: 0, period: 1, quantity: 1 }]], budget);
    expect(result).toMatchObject({ feasible: false, reasons: [{ site: 'A', proven: true }] });
  });

  it('refuses a step that leads backwards', () => {
    const graphs = [menu(0, 0, 0), [{ from: 1, to: 0, cost: 0 }]];
    expect(() => solveSchedulesSync(pair(), graphs, budget)).toThrow('graphs: [1][0]: Must lead to a higher state');
  });
});
