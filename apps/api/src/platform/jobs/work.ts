import { setTimeout as sleep } from 'node:timers/promises';
import { createContext } from '../context.ts';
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
    runJob(ctx, kinds, jobId, shutdown.signal).catch((err: unknown) => services.log.error({ err, jobId }, 'lost a job')),
  );

  async function keepSweeping(): Promise<void> {
    while (!shutdown.signal.aborted) {
      await sweep(ctx).catch((err: unknown) => services.log.warn({ err }, 'could not sweep for lost jobs'));
      await sleep(SWEEP_MS, undefined, { signal: shutdown.signal }).catch(() => undefined);
    }
  }
  void keepSweeping();

  return {
    async close() {
      shutdown.abort();
      await consumer.close();
    },
  };
}
