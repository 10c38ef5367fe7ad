import { JOB_KINDS } from './job-kinds.ts';
import type { Config } from './platform/config.ts';
import { work } from './platform/jobs/work.ts';
import { openServices } from './platform/services.ts';

export async function startWorker(config: Config): Promise<{ close(): Promise<void> }> {
  const services = await openServices(config);
  const worker = work(services, JOB_KINDS);
  return {
    async close() {
      await worker.close();
      await services.close();
    },
  };
}
