import { describe, expect, it } from 'vitest';
import { Roulette } from '../../src/alns/roulette.ts';
import { solveAlns } from '../../src/alns/solve-alns.ts';
import { ALNS_OPERATORS, generateProblem, Random } from '../../src/index.ts';
import { refusal } from '../support/small-problems.ts';

const problem = generateProblem({ customers: 8 });

describe('alns', () => {
  it("stops at the paper's 2,000 iterations, and reports on all eleven operators", () => {
    const { iterations, operators = [] } = solveAlns(problem).search!;
    expect(iterations).toBe(2000);
    expect(operators.filter(({ uses }) => uses > 0)).toHaveLength(11);
    expect(operators.reduce((total, { uses }) => total + uses, 0)).toBe(4000);
  });

  it.each(ALNS_OPERATORS)('improves on its greedy start with %s as the only operator of its kind', (name) => {
    const kind = name.split('-')[1]!;
    const withoutOperators = ALNS_OPERATORS.filter((other) => other !== name && other.endsWith(kind));
    const plan = solveAlns(problem, { iterations: 100, withoutOperators });
    expect(plan.search!.operators!.filter((use) => use.name.endsWith(kind))).toMatchObject([{ name, uses: 100 }]);
    expect(plan.feasible).toBe(true);
    expect(plan.cost.total).toBeLessThan(solveAlns(problem, { iterations: 0 }).cost.total);
  });

  it('refuses an unknown operator, and a search with no removal', () => {
    expect(refusal(() => solveAlns(problem, { withoutOperators: ['shaw'] }))).toContain('There is no operator "shaw"');
    expect(refusal(() => solveAlns(problem, { withoutOperators: ALNS_OPERATORS.slice(0, 6) }))).toContain(
      'must stay on',
    );
  });

  it('moves a weight four fifths of the way to its mean score', () => {
    const roulette = new Roulette([{ name: 'only' }]);
    roulette.spin(new Random(1));
    roulette.reward('best');
    roulette.reward('rejected');
    roulette.endSegment();
    expect(roulette.report()[0]!.weight).toBeCloseTo(0.2 + 0.8 * 16.5);
  });
});
