import type { Plan } from '@tideover/db';
import type { Comparison, ComparisonEntry } from '@tideover/planner';
import type { Context } from '../../platform/context.ts';
import { invalid } from '../../platform/refusal.ts';
import { plans } from './find.ts';
import { hasVersion, viewOf, type PlanView } from './plan-content.ts';
import { compareRoutes } from './planner-service.ts';

const [MIN_PLANS, MAX_PLANS] = [2, 6];

export interface ComparedVersion extends ComparisonEntry {
  plan: Plan;
  version: number;
  view: PlanView;
  /** The first plan, which alone knows a site that this one does not cover. */
  baseView: PlanView;
}

export type PlanComparison = Omit<Comparison, 'entries'> & { entries: ComparedVersion[] };

export async function comparePlans(
  ctx: Context,
  planIds: string[],
  versions?: number[] | null,
): Promise<PlanComparison | null> {
  if (planIds.length < MIN_PLANS || planIds.length > MAX_PLANS) {
    throw invalid(`Compare ${MIN_PLANS} to ${MAX_PLANS} plans, not ${planIds.length}.`, 'planIds');
  }
  if (versions && versions.length !== planIds.length) throw invalid('Give one version for each plan.', 'versions');
  const found = await Promise.all(planIds.map((id) => plans.find(ctx, id)));
  if (!found.every((plan) => plan !== null)) return null;
  const chosen = found.map((plan, index) => ({ plan, version: versions?.[index] ?? plan.version }));
  if (!chosen.every(({ plan, version }) => hasVersion(plan, version))) return null;

  const views = await Promise.all(chosen.map(({ plan, version }) => viewOf(ctx, { ...plan, version })));
  const { paths, entries, warnings } = await compareRoutes(
    ctx,
    views.map(({ content }, index) => ({ caseId: found[index]!.caseId, periods: content.periods })),
  );
  const broken = views.flatMap(({ content }, index) =>
    content.feasible ? [] : [`Plan ${index + 1} breaks a hard rule, so its cost cannot be had.`],
  );
  return {
    paths,
    warnings: [...warnings, ...broken],
    entries: entries.map((entry, index) => ({ ...entry, ...chosen[index]!, view: views[index]!, baseView: views[0]! })),
  };
}
