import type { Plan, Thread } from '@tideover/db';
import { z } from 'zod';
import { guard, requireActor } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { invalid, notFound } from '../../platform/refusal.ts';
import { validate } from '../../platform/validate.ts';
import { notify, type Notice } from '../inbox/notify.ts';
import { teamIdVia } from '../networks/find.ts';
import { planById, plans } from '../plans/find.ts';
import { hasVersion, viewOf } from '../plans/plan-content.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { mentionedIn } from './mentions.ts';

export const bodySchema = z.string().trim().min(1, 'Write something.').max(10_000, 'Use at most 10,000 characters.');

const threads = guard(
  'thread',
  (ctx, id) => ctx.db.thread.findUnique({ where: { id } }),
  async (thread, ctx) => teamIdVia(await planById.existing(ctx, thread.planId), ctx),
);

type Occasion = Pick<Notice, 'kind' | 'summary'>;

interface Subject {
  period?: number | null;
  route?: number | null;
  siteExternalId?: string | null;
}

export function createThread(
  ctx: Context,
  input: Subject & { planId: string; version?: number | null; body: string },
): Promise<Thread> {
  return ctx.transaction(async (tx) => {
    const plan = await plans.require(tx, input.planId, 'comment');
    const version = input.version ?? plan.version;
    if (!hasVersion(plan, version)) throw notFound('The plan has no such version.', 'version');
    return openThread(tx, { ...plan, version }, input);
  });
}

/** `occasion` is what those who follow the plan are told, if it is more than a comment. */
export async function openThread(
  tx: Context,
  plan: Plan,
  input: Subject & { body: string },
  occasion?: Occasion,
): Promise<Thread> {
  await requireInPlan(tx, plan, input);
  const { period, route, siteExternalId } = input;
  const thread = await tx.db.thread.create({
    data: { planId: plan.id, planVersion: plan.version, period, route, siteExternalId },
  });
  await say(tx, plan, thread, input.body, occasion);
  return thread;
}

export function addComment(ctx: Context, input: { threadId: string; body: string }): Promise<Thread> {
  return ctx.transaction(async (tx) => {
    const thread = await threads.require(tx, input.threadId, 'comment');
    await say(tx, await planById.existing(tx, thread.planId), thread, input.body);
    return thread;
  });
}

export function resolveThread(ctx: Context, input: { threadId: string; reopen?: boolean | null }): Promise<Thread> {
  return ctx.transaction(async (tx) => {
    const { id, planId } = await threads.require(tx, input.threadId, 'comment');
    const plan = await planById.existing(tx, planId);
    const verb = input.reopen ? 'reopened' : 'resolved';
    await recordPlanChange(tx, plan, `thread.${verb}`, `${verb} a conversation on “${plan.name}”`);
    const data = input.reopen
      ? { resolvedAt: null, resolvedById: null }
      : { resolvedAt: new Date(), resolvedById: tx.actor?.id };
    return tx.db.thread.update({ where: { id }, data });
  });
}

async function requireInPlan(tx: Context, plan: Plan, { period, route, siteExternalId }: Subject): Promise<void> {
  const { content, site } = await viewOf(tx, plan);
  if (siteExternalId != null && !site(siteExternalId)) throw notFound('The plan has no such site.', 'siteExternalId');
  if (route != null && period == null) throw invalid('A route needs its period.', 'period');
  if (period == null) return;
  const routes = content.periods[period - 1]?.routes;
  if (!routes) throw notFound(`The plan has periods 1 to ${content.periods.length}.`, 'period');
  if (route != null && !routes[route]) throw notFound(`Period ${period} has no such route.`, 'route');
}

/** Adds a comment, and tells those it mentions, those who spoke before, and whoever submitted the plan. */
async function say(
  tx: Context,
  plan: Plan,
  { id: threadId }: Thread,
  text: string,
  occasion?: Occasion,
): Promise<void> {
  const actor = requireActor(tx);
  const body = validate(bodySchema, text, 'body');
  const earlier = await tx.db.comment.findMany({ where: { threadId }, select: { authorId: true } });
  await tx.db.comment.create({ data: { threadId, body, authorId: actor.id, authorName: actor.name } });

  const teamId = await teamIdVia(plan, tx);
  const mentioned = mentionedIn(body, await tx.db.user.findMany({ where: { memberships: { some: { teamId } } } }));
  const following = [plan.submittedById, ...earlier.map((comment) => comment.authorId)];
  const summary = `commented on “${plan.name}”`;
  await notify(tx, mentioned, { kind: 'MENTIONED', plan, threadId, summary: `mentioned you on “${plan.name}”` });
  await notify(
    tx,
    following.filter((id) => id !== null && (occasion || !mentioned.includes(id))),
    { kind: 'COMMENTED', plan, threadId, summary, ...occasion },
  );
  await recordPlanChange(tx, plan, 'comment.created', summary);
}
