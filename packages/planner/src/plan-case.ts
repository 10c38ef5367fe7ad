import { parseLocks } from '@tideover/solver';
import { assessPlan } from './assess-plan.ts';
import { prepareCase } from './case/prepare-case.ts';
import type { Case } from './model/case.ts';
import type { DatedPlan } from './model/dated-plan.ts';
import type { PlanOptions } from './model/results.ts';
import { chooseRoutes } from './policies/choose-routes.ts';

/** Plans deliveries from history under the case's policy. Bad input throws an `InputError`. */
export async function planCase(input: Case, options: PlanOptions = {}): Promise<DatedPlan> {
  const prepared = prepareCase(input);
  const locks = parseLocks(options.locks ?? [], prepared.network.problem);
  const { routes, reasons } = await chooseRoutes(prepared, { ...options, locks });
  const plan = assessPlan(prepared, routes, { locks, paths: options.paths });
  return reasons.length > 0 ? { ...plan, feasible: false, reasons } : plan;
}
