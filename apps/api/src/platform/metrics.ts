import type { PrismaClient } from '@tideover/db';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

export interface Metrics {
  registry: Registry;
  requestSeconds: Histogram<'route' | 'status'>;
  jobWaitSeconds: Histogram<'kind'>;
  jobRunSeconds: Histogram<'kind' | 'status'>;
}

const JOB_BUCKETS = [0.1, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800];

export function createMetrics(prisma: PrismaClient): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  function counted(name: string, help: string, count: () => Promise<number>): void {
    new Gauge({
      name,
      help,
      registers,
      // The other metrics matter most when the database is away.
      async collect() {
        this.set(await count().catch(() => NaN));
      },
    });
  }
  counted('tideover_queue_depth', 'Jobs waiting for a worker.', () =>
    prisma.job.count({ where: { status: 'QUEUED' } }),
  );
  counted('tideover_jobs_running', 'Jobs under way.', () => prisma.job.count({ where: { status: 'RUNNING' } }));
  counted('tideover_webhooks_pending', 'Webhook messages still to be delivered.', () =>
    prisma.webhookDelivery.count({ where: { nextAttemptAt: { not: null } } }),
  );

  return {
    registry,
    requestSeconds: new Histogram({
      name: 'tideover_http_request_seconds',
      help: 'Time to answer a request.',
      labelNames: ['route', 'status'],
      registers,
    }),
    jobWaitSeconds: new Histogram({
      name: 'tideover_job_wait_seconds',
      help: 'Time from asking for a job to its first start.',
      labelNames: ['kind'],
      buckets: JOB_BUCKETS,
      registers,
    }),
    jobRunSeconds: new Histogram({
      name: 'tideover_job_run_seconds',
      help: 'Time that a worker spent on a solve or other job.',
      labelNames: ['kind', 'status'],
      buckets: JOB_BUCKETS,
      registers,
    }),
  };
}
