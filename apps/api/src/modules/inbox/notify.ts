import type { NotificationKind, Plan } from '@tideover/db';
import { requireActor } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { publish } from '../../platform/events.ts';
import { teamIdVia } from '../networks/find.ts';
import { teams } from '../teams/find.ts';

export interface Notice {
  kind: NotificationKind;
  plan: Plan;
  threadId?: string;
  /** To follow the actor's name. */
  summary: string;
}

/** Puts a notice in the inbox of each of these users, except the one who caused it. */
export async function notify(tx: Context, userIds: (string | null)[], { plan, ...notice }: Notice): Promise<void> {
  const actor = requireActor(tx);
  const teamId = await teamIdVia(plan, tx);
  const data = [...new Set(userIds)]
    .filter((userId): userId is string => userId !== null && userId !== actor.id)
    .map((userId) => ({ ...notice, userId, teamId, planId: plan.id, actorName: actor.name }));
  await tx.db.notification.createMany({ data });
}

export function markRead(ctx: Context, input: { teamId: string; notificationIds?: string[] | null }): Promise<number> {
  return ctx.transaction(async (tx) => {
    const { id: teamId } = await teams.require(tx, input.teamId, 'read');
    const id = input.notificationIds ? { in: input.notificationIds } : undefined;
    const { count } = await tx.db.notification.updateMany({
      where: { id, teamId, userId: requireActor(tx).id, readAt: null },
      data: { readAt: new Date() },
    });
    if (count > 0) await publish(tx, { teamId, action: 'inbox.read', subjectType: 'team', subjectId: teamId });
    return count;
  });
}
