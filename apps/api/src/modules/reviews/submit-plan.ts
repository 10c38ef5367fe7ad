import type { Plan } from '@tideover/db';
import { grants } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { sendMail } from '../../platform/mail.ts';
import { requireVersion, validate } from '../../platform/validate.ts';
import { bodySchema, openThread } from '../comments/discuss.ts';
import { notify } from '../inbox/notify.ts';
import { teamIdVia } from '../networks/find.ts';
import { lockPlan } from '../plans/find.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { membersOfTeam } from '../teams/find.ts';
import { requireStatus } from './review-state.ts';

export function submitPlan(
  ctx: Context,
  input: { planId: string; version?: number | null; comment?: string | null },
): Promise<Plan> {
  return ctx.transaction(async (tx) => {
    const draft = await lockPlan(tx, input.planId, 'edit');
    requireVersion(draft.version, input.version, 'plan');
    requireStatus(draft, 'DRAFT', 'CHANGES_REQUESTED');
    const plan = await tx.db.plan.update({
      where: { id: draft.id },
      data: { status: 'IN_REVIEW', submittedById: tx.actor?.id, submittedAt: new Date() },
    });
    if (input.comment?.trim()) await openThread(tx, plan, { body: validate(bodySchema, input.comment, 'comment') });

    const members = await membersOfTeam(tx, await teamIdVia(plan, tx));
    const approvers = members.filter(({ role }) => grants(role, 'approve')).map(({ userId }) => userId);
    await notify(tx, approvers, { kind: 'REVIEW_REQUESTED', plan, summary: `asked for a review of “${plan.name}”` });
    for (const { email } of await tx.db.user.findMany({ where: { id: { in: approvers, not: tx.actor?.id } } })) {
      sendMail(tx, {
        to: email,
        subject: `Please review “${plan.name}”`,
        text: `${tx.actor?.name} has submitted this plan.`,
        path: `/review?id=${plan.id}`,
      });
    }
    await recordPlanChange(tx, plan, 'plan.submitted', `submitted “${plan.name}”, version ${plan.version}`);
    return plan;
  });
}

export function withdrawPlan(ctx: Context, planId: string): Promise<Plan> {
  return ctx.transaction(async (tx) => {
    const plan = await lockPlan(tx, planId, 'edit');
    requireStatus(plan, 'IN_REVIEW');
    await recordPlanChange(tx, plan, 'plan.withdrawn', `withdrew “${plan.name}” from review`);
    return tx.db.plan.update({
      where: { id: plan.id },
      data: { status: 'DRAFT', submittedById: null, submittedAt: null },
    });
  });
}
