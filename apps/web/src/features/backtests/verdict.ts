import type { Policy } from '@/generated/graphql.ts';
import { cheaperByServingLess, type Outcome } from '../scenarios/unpriced-losses.ts';
import { policies } from '../scenarios/setting-names.ts';

interface Run extends Outcome {
  policy: Policy;
}

export function policyName(policy: Policy): string {
  return policies.find(({ value }) => value === policy)?.label ?? policy;
}

/** The cheapest run, and what it saves on the reorder point, or else on the dearest run. */
export function verdictOf<R extends Run>(
  runs: readonly R[],
): { best: R; baseline: R; saving: number; share: number; servesLess: boolean } | null {
  const [best, ...others] = runs.toSorted((a, b) => a.cost.total - b.cost.total);
  const baseline = others.find(({ policy }) => policy === 'REORDER_POINT') ?? others.at(-1);
  if (!best || !baseline) return null;
  const saving = baseline.cost.total - best.cost.total;
  const share = saving / (baseline.cost.total || 1);
  return { best, baseline, saving, share, servesLess: cheaperByServingLess(best, baseline) };
}
