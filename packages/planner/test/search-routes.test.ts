import { expect, it } from 'vitest';
import { prepareCase } from '../src/case/prepare-case.ts';
import { searchRoutes } from '../src/policies/search-routes.ts';
import { caseOf, randomSites } from './cases.ts';

it('ends no dearer than the routes that it starts from, however short the search', async () => {
  const prepared = prepareCase(caseOf(randomSites(30)));
  const pricing = { values: prepared.values, replanning: true };
  const good = await searchRoutes(prepared, pricing, { iterations: 5000 });
  for (const seed of [1, 2, 3]) {
    const again = await searchRoutes(prepared, pricing, { iterations: 20, seed, initial: good.routes });
    expect(again.cost).toBeLessThanOrEqual(good.cost + 1e-6);
  }
});
