import type { Context } from '../../platform/context.ts';
import type { TeamEvent } from '../../platform/events.ts';

/** What each event's message says. It names things; the receiver reads the rest through the API. */
const DATA_OF: Record<string, (tx: Context, id: string) => Promise<object>> = {
  'solve.finished': describeSolve,
  'plan.submitted': describePlan,
  'plan.approved': describePlan,
};

/** Runs in the transaction of the event, so a message exists exactly when the event happened. */
export async function queueMessages(tx: Context, { teamId, action, subjectId }: TeamEvent): Promise<void> {
  const describe = DATA_OF[action];
  if (!describe) return;
  // The lock keeps a webhook that is being deleted from failing the event.
  const webhooks = await tx.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Webhook" WHERE "teamId" = ${teamId} AND ${action} = ANY(events) FOR KEY SHARE`;
  if (webhooks.length === 0) return;
  const data = { teamId, ...(await describe(tx, subjectId)) };
  const body = JSON.stringify({ type: action, timestamp: new Date(), data });
  await tx.db.webhookDelivery.createMany({ data: webhooks.map(({ id }) => ({ webhookId: id, event: action, body })) });
}

async function describeSolve({ db }: Context, id: string): Promise<object> {
  const { scenarioId, planId, job } = await db.solve.findUniqueOrThrow({
    where: { id },
    select: { scenarioId: true, planId: true, job: true },
  });
  return { solveId: id, scenarioId, status: job.status, planId, failure: job.failure };
}

async function describePlan({ db }: Context, id: string): Promise<object> {
  const { scenarioId, version } = await db.plan.findUniqueOrThrow({ where: { id } });
  return { planId: id, scenarioId, version };
}
