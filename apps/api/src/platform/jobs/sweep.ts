import type { Job } from '@tideover/db';
import type { Context } from '../context.ts';
import { announce, endJob } from './job-rows.ts';

const SILENT_SECONDS = 15;
/** A job that takes its worker down each time must not do so for ever. */
const MAX_LOSSES = 3;

/** Takes jobs back from workers that fell silent, and delivers again whatever waits, in case the queue lost it. */
export async function sweep(ctx: Context): Promise<void> {
  await ctx.transaction(async (tx) => {
    const orphans = await tx.db.$queryRaw<Job[]>`
      UPDATE "Job" SET status = 'QUEUED', losses = losses + 1
      WHERE status = 'RUNNING' AND "heartbeatAt" < now() - make_interval(secs => ${SILENT_SECONDS})
      RETURNING *`;
    for (const job of orphans) {
      if (job.losses >= MAX_LOSSES) await endJob(tx, job, `Its worker was lost ${MAX_LOSSES} times.`);
      else await announce(tx, job, 'progressed');
    }
  });
  for (const job of await ctx.db.job.findMany({ where: { status: 'QUEUED' }, orderBy: { id: 'asc' } })) {
    await ctx.services.queue.add(job);
  }
}
