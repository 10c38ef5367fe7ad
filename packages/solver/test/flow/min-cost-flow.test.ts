import { expect, it } from 'vitest';
import { MinCostFlow, Random } from '../../src/index.ts';

function orders(items: number[]): number[][] {
  return items.length === 0
    ? [[]]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

it('finds the cheapest assignment, with negative costs too', () => {
  const flow = new MinCostFlow(10);
  const random = new Random(1);
  const four = [0, 1, 2, 3];
  for (let trial = 0; trial < 100; trial++) {
    const costs = four.map(() => four.map(() => random.between(-9, 20)));
    flow.clear();
    for (const i of four) {
      flow.addArc(8, i, 1.5, 0);
      flow.addArc(4 + i, 9, 1.5, 0);
      for (const j of four) flow.addArc(i, 4 + j, Infinity, costs[i]![j]!);
    }
    const cheapest = Math.min(...orders(four).map((order) => order.reduce((total, j, i) => total + costs[i]![j]!, 0)));
    expect(flow.send(8, 9)).toEqual({ amount: 6, cost: 1.5 * cheapest });
  }
});

it('stops at an amount, or where a unit no longer pays, and can go on from there', () => {
  const flow = new MinCostFlow(2);
  const arcs = [flow.addArc(0, 1, 2, -3), flow.addArc(0, 1, 2, -1), flow.addArc(0, 1, 2, 4)];
  expect(flow.send(0, 1, { amount: 3 })).toEqual({ amount: 3, cost: -7 });
  expect(flow.send(0, 1, { unitCostBelow: 0 })).toEqual({ amount: 1, cost: -1 });
  expect(arcs.map((arc) => flow.flowOn(arc))).toEqual([2, 2, 0]);
});

it('refuses a cycle of negative cost', () => {
  const flow = new MinCostFlow(2);
  flow.addArc(0, 1, 1, -2);
  flow.addArc(1, 0, 1, 1);
  expect(() => flow.send(0, 1)).toThrow('negative cost');
});
