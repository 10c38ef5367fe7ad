import type { Plan } from '@tideover/db';
import { requireActor } from '../../platform/access.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { forbidden, invalid } from '../../platform/refusal.ts';
import { requireVersion } from '../../platform/validate.ts';
import { notify } from '../inbox/notify.ts';
import { teamIdVia } from '../networks/find.ts';
import { anchorCalendars } from '../networks/site-calendar.ts';
import { lockPlan, plans } from '../plans/find.ts';
import { viewOf } from '../plans/plan-content.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { caseHeadById } from '../scenarios/freeze-case.ts';
import { teamById } from '../teams/find.ts';
import { overlappedBy, requireStatus } from './review-state.ts';

export function approvePlan(ctx: Context, input: { planId: string; version: number }): Promise<Plan> {
  return ctx.transaction(async (tx) => {
    // Approvals in one network take turns, so that two at once leave exactly one plan in force.
    await lockRow(tx, 'Network', (await plans.require(tx, input.planId, 'approve')).networkId);
    const submitted = await lockPlan(tx, input.planId, 'approve');
    requireVersion(submitted.version, input.version, 'plan');
    requireStatus(submitted, 'IN_REVIEW');
    await requireSecondPerson(tx, submitted);
    const { content, outline } = await viewOf(tx, submitted);
    const [broken] = content.reasons;
    if (broken) throw invalid(`A plan that breaks a rule cannot be approved. ${broken.message}`);

    await supersedeOverlapping(tx, submitted);
    const siteIds = outline.sites.map(({ id }) => id);
    const anchored = await anchorCalendars(tx.db, siteIds, submitted.startsOn, outline.settings.horizon);
    if (anchored > 0) await recordPlanChange(tx, submitted, 'site.updated', `dated the calendars of ${anchored} sites`);
    const plan = await tx.db.plan.update({
      where: { id: submitted.id },
      data: { status: 'APPROVED', approvedById: tx.actor?.id, approvedAt: new Date() },
    });
    const summary = `approved “${plan.name}”, version ${plan.version}`;
    await notify(tx, [plan.submittedById], { kind: 'APPROVED', plan, summary });
    await recordPlanChange(tx, plan, 'plan.approved', summary);
    return plan;
  });
}

/** A version saved during the review counts as its author's own submission. */
async function requireSecondPerson(tx: Context, plan: Plan): Promise<void> {
  if ((await teamById.existing(tx, await teamIdVia(plan, tx))).allowSelfApproval) return;
  const { id: authorId } = requireActor(tx);
  const editedInReview = await tx.db.planVersion.count({
    where: { planId: plan.id, number: plan.version, authorId, createdAt: { gt: plan.submittedAt ?? undefined } },
  });
  if (plan.submittedById === authorId || editedInReview > 0) {
    throw forbidden('Someone else must approve your plan. An owner can lift this rule in the team’s settings.');
  }
}

/** A plan that was superseded before still had its early periods, and may now lose more of them. */
async function supersedeOverlapping(tx: Context, submitted: Plan): Promise<void> {
  const { warehouseId, productId } = await caseHeadById.existing(tx, submitted.caseId);
  await tx.db.plan.updateMany({
    where: {
      case: { warehouseId, productId },
      startsOn: { lte: submitted.endsOn },
      supersededFrom: { gt: submitted.startsOn },
    },
    data: { supersededFrom: submitted.startsOn },
  });
  for (const earlier of await overlappedBy(tx, submitted)) {
    await tx.db.plan.update({
      where: { id: earlier.id },
      data: { status: 'SUPERSEDED', supersededFrom: submitted.startsOn },
    });
    await recordPlanChange(tx, earlier, 'plan.superseded', `replaced “${earlier.name}” with “${submitted.name}”`);
  }
}
