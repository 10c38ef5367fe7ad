import type { Job, JobStatus } from '@tideover/db';
import { lockRow, type Context } from '../context.ts';
import { publish } from '../events.ts';
import { conflict, limitExceeded } from '../refusal.ts';

const MAX_OPEN_JOBS = 100;
const OPEN: JobStatus[] = ['QUEUED', 'RUNNING'];

/** A batch, such as a study, waits behind what someone is watching. */
export const PRIORITY = { single: 1, batch: 10 } as const;

export function isOver(job: Job): boolean {
  return !OPEN.includes(job.status);
}

export function announce(tx: Context, job: Job, what: string): Promise<void> {
  return publish(tx, { teamId: job.teamId, action: `${job.kind}.${what}`, subjectType: job.kind, subjectId: job.id });
}

/** Call in the transaction that stores the job's own data. If the queue misses it, the sweep adds it again. */
export async function createJob(tx: Context, data: { teamId: string; kind: string; priority?: number }): Promise<Job> {
  await lockRow(tx, 'Team', data.teamId);
  if ((await tx.db.job.count({ where: { teamId: data.teamId, status: { in: OPEN } } })) >= MAX_OPEN_JOBS) {
    throw limitExceeded(`A team may have ${MAX_OPEN_JOBS} solves and backtests waiting. Cancel some, or wait.`);
  }
  const job = await tx.db.job.create({ data: { ...data, requestedById: tx.actor?.id } });
  tx.afterCommit(() => tx.services.queue.add(job));
  return job;
}

/** Ends a job whose result, or the reason for having none, is stored in the same transaction. */
export async function endJob(tx: Context, job: Job, failure?: string): Promise<JobStatus> {
  const status = failure === undefined ? 'SUCCEEDED' : 'FAILED';
  const times = { startedAt: job.startedAt ?? job.createdAt, finishedAt: new Date() };
  await tx.db.job.update({ where: { id: job.id }, data: { status, failure, progress: 1, ...times } });
  await announce(tx, job, 'finished');
  return status;
}

/** Ends the job now, with no result. Its worker hears of it and drops the work. */
export async function cancelJob(tx: Context, id: string): Promise<void> {
  await changeOpenJob(tx, id, { status: 'CANCELLED', finishedAt: new Date() }, 'finished');
}

/** Lets the job finish early with the best that it has. */
export async function stopJob(tx: Context, id: string): Promise<void> {
  await changeOpenJob(tx, id, { stopRequested: true }, 'stopping');
}

async function changeOpenJob(tx: Context, id: string, data: Partial<Job>, what: string): Promise<void> {
  const [job] = await tx.db.job.updateManyAndReturn({ where: { id, status: { in: OPEN } }, data });
  if (!job) throw conflict('It has already ended.');
  await announce(tx, job, what);
}
