import type { Policy } from '@/generated/graphql.ts';
import { policies } from '../scenarios/setting-names.ts';

interface Run {
  policy: Policy;
  cost: { total: number };
}

export function policyName(policy: Policy): string {
  return policies.find(({ value }) => value === policy)?.label ?? policy;
}

/** The cheapest run, and what it saves on the reorder point, or else on the dearest run. */
export function verdictOf<R extends Run>(
  runs: readonly R[],
): { best: R; baseline: R; saving: number; share: number } | null {
  const [best, ...others] = runs.toSorted((a, b) => a.cost.total - b.cost.total);
  const baseline = others.find(({ policy }) => policy === 'REORDER_POINT') ?? others.at(-1);
  if (!best || !baseline) return null;
  const saving = baseline.cost.total - best.cost.total;
  return { best, baseline, saving, share: saving / (baseline.cost.total || 1) };
}
