import { JOB_KINDS } from './job-kinds.ts';
import { deliverMessages } from './modules/webhooks/deliver-messages.ts';
import { work } from './platform/jobs/work.ts';
import { repeat } from './platform/repeat.ts';
import type { Services } from './platform/services.ts';
import { tidyUp } from './platform/tidy-up.ts';

/** All that a worker does, whether alone or inside the server. */
export function startBackgroundWork(services: Services): { close(): Promise<void> } {
  const stop = new AbortController();
  const jobs = work(services, JOB_KINDS);
  const hourly = { what: 'tidy up', pauseMs: 3_600_000, stop: stop.signal, log: services.log };
  const chores = [deliverMessages(services, stop.signal), repeat(hourly, () => tidyUp(services.prisma))];
  return {
    async close() {
      stop.abort();
      await Promise.all([jobs.close(), ...chores]);
    },
  };
}
