import type { Job } from '@tideover/db';
import type { Context } from '../context.ts';
import { announce } from './job-rows.ts';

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
      const hopeless = job.losses >= MAX_LOSSES;
      if (hopeless) {
        const failure = `Its worker was lost ${MAX_LOSSES} times.`;
        await tx.db.job.update({ where: { id: job.id }, data: { status: 'FAILED', failure, finishedAt: new Date() } });
      }
      await announce(tx, job, hopeless ? 'finished' : 'progressed');
    }
  });
  for (const job of await ctx.db.job.findMany({ where: { status: 'QUEUED' }, orderBy: { id: 'asc' } })) {
    await ctx.services.queue.add(job);
  }
}
