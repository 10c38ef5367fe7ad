import type { Plan, ShareLink, Team } from '@tideover/db';
import { z } from 'zod';
import { guard } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { hashToken, newToken } from '../../platform/tokens.ts';
import { validate } from '../../platform/validate.ts';
import { teamIdVia } from '../networks/find.ts';
import { planById, plans } from '../plans/find.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { teamById } from '../teams/find.ts';

const daysSchema = z.int().min(1, 'Give 1 to 365 days.').max(365, 'Give 1 to 365 days.');

const shareLinks = guard(
  'link',
  (ctx, id) => ctx.db.shareLink.findUnique({ where: { id } }),
  async (link, ctx) => teamIdVia(await planById.existing(ctx, link.planId), ctx),
);

/** The filter for links that still open. */
export function live(): { revokedAt: null; expiresAt: { gt: Date } } {
  return { revokedAt: null, expiresAt: { gt: new Date() } };
}

export function createShareLink(
  ctx: Context,
  input: { planId: string; days?: number | null },
): Promise<{ shareLink: ShareLink; token: string }> {
  return ctx.transaction(async (tx) => {
    const plan = await plans.require(tx, input.planId, 'edit');
    const days = validate(daysSchema, input.days ?? 14, 'days');
    const token = newToken();
    const shareLink = await tx.db.shareLink.create({
      data: { planId: plan.id, tokenHash: hashToken(token), expiresAt: new Date(Date.now() + days * 86_400_000) },
    });
    await recordPlanChange(tx, plan, 'share_link.created', `shared “${plan.name}” by a link for ${days} days`);
    return { shareLink, token };
  });
}

export function revokeShareLink(ctx: Context, shareLinkId: string): Promise<ShareLink> {
  return ctx.transaction(async (tx) => {
    const { id, planId } = await shareLinks.require(tx, shareLinkId, 'edit');
    const plan = await planById.existing(tx, planId);
    await recordPlanChange(tx, plan, 'share_link.revoked', `revoked a link to “${plan.name}”`);
    return tx.db.shareLink.update({ where: { id }, data: { revokedAt: new Date() } });
  });
}

export type SharedPlan = Plan & { team: Team; expiresAt: Date };

export async function findSharedPlan(ctx: Context, token: string): Promise<SharedPlan | null> {
  const link = await ctx.db.shareLink.findFirst({
    where: { tokenHash: hashToken(token), ...live() },
    include: { plan: true },
  });
  if (!link) return null;
  return {
    ...link.plan,
    team: await teamById.existing(ctx, await teamIdVia(link.plan, ctx)),
    expiresAt: link.expiresAt,
  };
}
