import type { Lock } from '../model/locks.ts';
import type { Problem } from '../model/problem.ts';
import { addQuantities } from '../model/quantities.ts';
import { statedQuantities } from '../model/stated-quantities.ts';

const MOST_DECIMALS = 9;
const COMFORTABLE_SIZE = 1024;

/** HiGHS works to absolute tolerances, so the model counts quantities in units that keep them moderate. */
export interface Units {
  /** The real quantity that is 1 in the model: a power of two, so that scaling is exact. */
  scale: number;
  /** The last decimal place that the problem's quantities use. */
  step: number;
}

export function unitsOf(problem: Problem, locks: readonly Lock[]): Units {
  const needs = problem.customers.flatMap(({ demand, minStock = 0 }) => [...demand, minStock]);
  const quantities = [...statedQuantities(problem, locks)];
  let decimals = 0;
  while (decimals < MOST_DECIMALS && quantities.some((quantity) => Number(quantity.toFixed(decimals)) !== quantity))
    decimals++;
  const largest = needs.reduce((most, need) => Math.max(most, need), 0) || 1;
  const comfortable = largest >= 1 && largest <= COMFORTABLE_SIZE;
  return { scale: comfortable ? 1 : 2 ** Math.round(Math.log2(largest / 32)), step: 10 ** -decimals };
}

/** A value of the model as a real quantity, without the solver's rounding. */
export function realQuantity(value: number, { scale, step }: Units): number {
  const quantity = Math.max(0, value * scale);
  const onStep = Math.round(quantity / step) * step;
  return addQuantities(0, Math.abs(onStep - quantity) < 1e-6 * scale ? onStep : quantity);
}
