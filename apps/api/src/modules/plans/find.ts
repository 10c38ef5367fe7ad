import type { Plan } from '@tideover/db';
import { guard, type Permission } from '../../platform/access.ts';
import { batched } from '../../platform/batched.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { teamIdVia } from '../networks/find.ts';

export const planById = batched((db, ids) => db.plan.findMany({ where: { id: { in: ids } } }));
export const plans = guard('plan', planById, teamIdVia);

/** The filter for plans that only their study shows. */
export const STUDY_DRAFTS = { status: 'DRAFT', scenario: { inStudy: true } } as const;

/** Checks the caller, and returns the plan as it stands once nobody else can change it. */
export async function lockPlan(tx: Context, id: string, permission: Permission): Promise<Plan> {
  await plans.require(tx, id, permission);
  await lockRow(tx, 'Plan', id);
  return planById.existing(tx, id);
}
