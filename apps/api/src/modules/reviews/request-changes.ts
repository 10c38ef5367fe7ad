import type { Plan } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { requireVersion, validate } from '../../platform/validate.ts';
import { bodySchema, openThread } from '../comments/discuss.ts';
import { lockPlan } from '../plans/find.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { requireStatus } from './review-state.ts';

export function requestChanges(
  ctx: Context,
  input: { planId: string; version?: number | null; comment: string },
): Promise<Plan> {
  return ctx.transaction(async (tx) => {
    const plan = await lockPlan(tx, input.planId, 'approve');
    requireVersion(plan.version, input.version, 'plan');
    requireStatus(plan, 'IN_REVIEW');
    const body = validate(bodySchema, input.comment, 'comment');
    const summary = `asked for changes to “${plan.name}”`;
    await openThread(tx, plan, { body }, { kind: 'CHANGES_REQUESTED', summary });
    await recordPlanChange(tx, plan, 'plan.changes_requested', summary);
    return tx.db.plan.update({ where: { id: plan.id }, data: { status: 'CHANGES_REQUESTED' } });
  });
}
