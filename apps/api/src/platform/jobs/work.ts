import { createContext } from '../context.ts';
import { repeat } from '../repeat.ts';
import type { Services } from '../services.ts';
import type { JobKind } from './job-kind.ts';
import type { Consumer } from './queue.ts';
import { runJob } from './run-job.ts';
import { sweep } from './sweep.ts';

const SWEEP_MS = 3000;

/** Runs jobs until closed. Closing saves their progress and hands them back for another worker to resume. */
export function work(services: Services, kinds: JobKind[]): Consumer {
  const ctx = createContext(services, null);
  const shutdown = new AbortController();
  const consumer = services.queue.consume(services.config.workers, (jobId) =>
    runJob(ctx, kinds, jobId, shutdown.signal).catch((err: unknown) =>
      services.log.error({ err, jobId }, 'lost a job'),
    ),
  );

  const rounds = { what: 'sweep for lost jobs', pauseMs: SWEEP_MS, stop: shutdown.signal, log: services.log };
  void repeat(rounds, () => sweep(ctx));

  return {
    async close() {
      shutdown.abort();
      await consumer.close();
    },
  };
}
