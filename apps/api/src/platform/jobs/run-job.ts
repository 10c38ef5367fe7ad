import type { Job, JobStatus } from '@tideover/db';
import type { Context } from '../context.ts';
import { pause } from '../repeat.ts';
import { isOutOfMemory } from './in-thread.ts';
import type { JobKind } from './job-kind.ts';
import { announce, endJob } from './job-rows.ts';
import { runTask, type TaskOutcome } from './run-task.ts';

const PROGRESS_MS = 250;
const HEARTBEAT_MS = 1000;
const TRIES = 3;

/** Runs one delivery. A second delivery of the same job finds it claimed, and does nothing. */
export async function runJob(ctx: Context, kinds: JobKind[], id: string, shutdown: AbortSignal): Promise<void> {
  const job = shutdown.aborted ? undefined : await claim(ctx, id, kinds);
  const kind = kinds.find(({ name }) => name === job?.kind);
  if (!job || !kind) return;

  const { log, metrics } = ctx.services;
  const startedAt = Date.now();
  if (job.attempt === 1) metrics.jobWaitSeconds.observe({ kind: job.kind }, (startedAt - +job.createdAt) / 1000);

  const settleWith = (outcome: TaskOutcome): Promise<string> =>
    throughOutages(ctx, shutdown, () => settle(ctx, kind, job, outcome));
  const status = await supervise(ctx, kind, job, shutdown)
    .then(settleWith)
    .catch((error: Error) => settleWith(shutdown.aborted ? { abandoned: true } : { error }));

  const seconds = (Date.now() - startedAt) / 1000;
  metrics.jobRunSeconds.observe({ kind: job.kind, status }, seconds);
  log.info({ jobId: id, kind: job.kind, attempt: job.attempt, status, seconds }, 'job');
}

/** Stores how the attempt ended, and returns the word for that. An abandoned job goes back to the queue. */
async function settle(ctx: Context, kind: JobKind, job: Job, outcome: TaskOutcome): Promise<string> {
  let status: JobStatus | 'DROPPED' = 'DROPPED';
  await whileOurs(ctx, job, async (tx) => {
    if ('abandoned' in outcome) {
      status = 'QUEUED';
      await tx.db.job.update({ where: { id: job.id }, data: { status } });
      return announce(tx, job, 'progressed');
    }
    const failure = 'result' in outcome ? await kind.finish(tx, job, outcome.result) : explain(ctx, job, outcome.error);
    status = await endJob(tx, job, failure);
  });
  return status.toLowerCase();
}

/** A step that fails while the database is away is not the job's fault, so it waits and tries again. */
async function throughOutages<T>(ctx: Context, shutdown: AbortSignal, step: () => Promise<T>): Promise<T> {
  const isAway = (): Promise<boolean> =>
    ctx.db.$queryRaw`SELECT 1`.then(
      () => false,
      () => true,
    );
  for (let tries = 1; ; tries++) {
    try {
      return await step();
    } catch (error) {
      if (tries === TRIES || shutdown.aborted) throw error;
      do await pause(PROGRESS_MS, shutdown);
      while (!shutdown.aborted && (await isAway()));
    }
  }
}

function claim(ctx: Context, id: string, kinds: JobKind[]): Promise<Job | undefined> {
  return ctx.transaction(async (tx) => {
    const [job] = await tx.db.$queryRaw<Job[]>`
      UPDATE "Job"
      SET status = 'RUNNING', attempt = attempt + 1, "heartbeatAt" = now(), "startedAt" = coalesce("startedAt", now())
      WHERE id = ${id} AND status = 'QUEUED' AND kind = ANY(${kinds.map(({ name }) => name)})
      RETURNING *`;
    if (job) await announce(tx, job, 'progressed');
    return job;
  });
}

/** Runs `work` with the row locked, unless the job was cancelled or handed to another worker. */
function whileOurs(ctx: Context, job: Job, work: (tx: Context) => Promise<void>): Promise<Job | undefined> {
  return ctx.transaction(async (tx) => {
    const [current] = await tx.db.$queryRaw<Job[]>`
      UPDATE "Job" SET "heartbeatAt" = now()
      WHERE id = ${job.id} AND status = 'RUNNING' AND attempt = ${job.attempt}
      RETURNING *`;
    if (current) await work(tx);
    return current;
  });
}

async function supervise(ctx: Context, kind: JobKind, job: Job, shutdown: AbortSignal): Promise<TaskOutcome> {
  const input = await throughOutages(ctx, shutdown, () => kind.prepare(ctx, job));
  let unsaved: unknown;
  const task = runTask(kind.task, input, (progress) => (unsaved = progress), ctx.services.config.jobMemoryMb);
  if (job.stopRequested) task.stop();

  async function beat(): Promise<void> {
    const progress = unsaved;
    const current = await whileOurs(ctx, job, async (tx) => {
      if (progress === undefined) return;
      await tx.db.job.update({ where: { id: job.id }, data: { progress: await kind.saveProgress(tx, job, progress) } });
      await announce(tx, job, 'progressed');
    });
    if (unsaved === progress) unsaved = undefined;
    if (!current || shutdown.aborted) task.abandon();
    else if (current.stopRequested) task.stop();
  }

  const ended = new AbortController();
  void task.outcome.then(() => ended.abort());
  for (let beatAt = 0; !ended.signal.aborted;) {
    await pause(PROGRESS_MS, ended.signal);
    if (unsaved === undefined && !shutdown.aborted && Date.now() - beatAt < HEARTBEAT_MS) continue;
    beatAt = Date.now();
    // The search goes on while the database is away; if that lasts, the sweep gives the job to another worker.
    await beat().catch((err: unknown) => {
      ctx.services.log.warn({ err, jobId: job.id }, 'could not save progress');
      if (shutdown.aborted) task.abandon();
    });
  }
  return task.outcome;
}

function explain(ctx: Context, job: Job, error: Error): string {
  if (isOutOfMemory(error)) return 'It ran out of memory. Try fewer sites or a shorter horizon.';
  // An error loses its class on the way out of a thread, but keeps its name.
  if (error.name === 'InputError') return error.message;
  ctx.services.log.error({ err: error, jobId: job.id }, 'a job failed');
  return `It stopped on an error in the server (${error.name}). The server's log has the details under ${job.id}.`;
}
