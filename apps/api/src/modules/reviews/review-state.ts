import type { Plan, PlanStatus } from '@tideover/db';
import { batchedList } from '../../platform/batched.ts';
import type { Context } from '../../platform/context.ts';
import { conflict } from '../../platform/refusal.ts';
import { caseHeadById } from '../scenarios/freeze-case.ts';

const STATE: Record<PlanStatus, string> = {
  DRAFT: 'This plan has not been submitted.',
  IN_REVIEW: 'This plan is already in review.',
  CHANGES_REQUESTED: 'This plan was sent back for changes.',
  APPROVED: 'This plan is already approved.',
  SUPERSEDED: 'This plan was replaced by a later approved one.',
};

export function requireStatus(plan: Plan, ...allowed: PlanStatus[]): void {
  if (!allowed.includes(plan.status)) throw conflict(STATE[plan.status]);
}

const approvedIn = batchedList(
  (db, ids) =>
    db.plan.findMany({
      where: { networkId: { in: ids }, status: 'APPROVED' },
      include: { case: { select: { warehouseId: true, productId: true } } },
      orderBy: { startsOn: 'asc' },
    }),
  (plan) => plan.networkId,
);

/** The other plans in force for the same warehouse and product on any of this plan's days. */
export async function overlappedBy(ctx: Context, plan: Plan): Promise<Plan[]> {
  const [own, approved] = await Promise.all([caseHeadById.existing(ctx, plan.caseId), approvedIn(ctx, plan.networkId)]);
  return approved.filter(
    (other) =>
      other.id !== plan.id &&
      other.case.warehouseId === own.warehouseId &&
      other.case.productId === own.productId &&
      other.startsOn <= plan.endsOn &&
      plan.startsOn <= other.endsOn,
  );
}
