import { describe, expect, it } from 'vitest';
import { tempFile, tideover } from './tideover.ts';

const problem = {
  periods: 2,
  warehouse: { id: 'W', x: 0, y: 0 },
  customers: [{ id: '007', x: 3, y: 4, capacity: 5, holdingCost: 1, demand: [1, 2] }],
  vehicles: [{ id: 'van', count: 1, capacity: 9 }],
};
const deliver = (quantity: number) => ({ periods: [{ routes: [{ stops: [{ site: '007', quantity }] }] }, {}] });

describe('generate, solve and check', () => {
  it('pass a problem and a plan along, under every method', async () => {
    const file = tempFile('problem.json', (await tideover('generate', '--customers', 5)).stdout);
    for (const method of ['auto', 'alns', 'tabu', 'exact']) {
      const { stdout } = await tideover('solve', file, '--method', method, '--iterations', 100, '--format', 'json');
      expect(JSON.parse(stdout)).toMatchObject({ feasible: true, search: { method } });
      if (method === 'alns' || method === 'exact')
        expect((await tideover('check', file, tempFile('plan.json', stdout))).status).toBe(0);
    }
  }, 120_000);
});

describe('solve', () => {
  it('prints a table, and keeps a lock', async () => {
    const locks = tempFile('locks.json', [{ kind: 'fix-quantity', period: 1, site: '007', quantity: 4 }]);
    const { stdout } = await tideover('solve', tempFile('p.json', problem), '--locks', locks, '--iterations', 50);
    expect(stdout).toMatch(/1 +van +4 +10\.0 +007 \(4\)\n[^]*total +14\.00/);
  });

  it('writes a DIMACS solution, under the rule that is asked for', async () => {
    const file = tempFile('p.dat', '2 1 9 1\n0 0 0 9 0 0\n1 3 4 0 5 0 2 1\n');
    const { stdout } = await tideover(
      'solve',
      file,
      '--replenishment',
      'order-up-to',
      '--iterations',
      50,
      '--format',
      'dimacs',
    );
    expect(stdout).toContain('Day 1\nRoute 1: 0 - 1 ( 5 ) - 0\n10\n3.00\n0.00\n13.00\n');
  });

  it('exits with 1 and the reason when no plan exists', async () => {
    const file = tempFile('p.json', { ...problem, vehicles: [{ count: 1, capacity: 9, maxDistance: 9 }] });
    const { status, stdout, stderr } = await tideover('solve', file, '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ feasible: false, reasons: [{ site: '007', cause: 'out-of-range' }] });
    expect(stderr).toContain('No valid plan exists.');
  });

  it('exits with 2 and names the file and field of bad input', async () => {
    const { status, stderr } = await tideover('solve', tempFile('p.json', { ...problem, periods: '2' }));
    expect(status).toBe(2);
    expect(stderr).toContain('p.json: periods: Must be a number, not "2".');
  });
});

describe('check', () => {
  it('lists broken rules', async () => {
    const { status, stdout } = await tideover('check', tempFile('p.json', problem), tempFile('plan.json', deliver(2)));
    expect(status).toBe(1);
    expect(stdout).toContain('Site 007 runs out in period 2, short by 1.');
  });

  it('finds a stated cost that is wrong', async () => {
    const plan = { ...deliver(3), cost: { total: 10, routing: 10, holding: 2, transfers: 0, shortage: 0 } };
    const { status, stdout } = await tideover(
      'check',
      tempFile('p.json', problem),
      tempFile('plan.json', plan),
      '--format',
      'json',
    );
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ feasible: true, cost: { total: 12 }, violations: [{ rule: 'cost' }] });
  });
});
