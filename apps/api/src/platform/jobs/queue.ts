import { createPostgresBackend, createRedisBackend, withBackend } from 'bullmq';
import { Redis } from 'ioredis';
import type { Logger } from 'pino';
import type { Config } from '../config.ts';

const QUEUE = 'jobs';

export interface Delivery {
  id: string;
  attempt: number;
  priority: number;
}

export interface Consumer {
  /** Takes no more jobs, and waits for those in hand. */
  close(): Promise<void>;
}

/** Delivers job ids at least once. Whether a job still needs doing is for its row to say. */
export interface JobQueue {
  add(job: Delivery): Promise<void>;
  consume(concurrency: number, handle: (id: string) => Promise<void>): Consumer;
  /** Resolves to the number of waiting entries. */
  ping(): Promise<number>;
  close(): Promise<void>;
}

export async function openQueue({ redisUrl, databaseUrl }: Config, log: Logger): Promise<JobQueue> {
  const warn = (err: Error): void => log.warn({ err }, 'the queue reported an error');
  const redis = redisUrl ? new Redis(redisUrl, { maxRetriesPerRequest: null }).on('error', warn) : undefined;
  const postgres = { connectionString: databaseUrl, schema: 'queue', migrate: true, max: 4 };
  const [onRedis, onPostgres] = [withBackend(createRedisBackend), withBackend(createPostgresBackend)];

  const queue = redis
    ? new onRedis.Queue<string>(QUEUE, { connection: redis })
    : new onPostgres.Queue<string>(QUEUE, { connection: postgres });
  queue.on('error', warn);
  if (!redis) await queue.waitUntilReady();

  return {
    async add({ id, attempt, priority }) {
      await queue.add('job', id, { jobId: `${id}-${attempt}`, priority, removeOnComplete: true, removeOnFail: true });
    },
    consume(concurrency, handle) {
      const process = ({ data }: { data: string }): Promise<void> => handle(data);
      // Short locks free a dead worker's entry soon, so that the sweep can add the job again.
      const options = { concurrency, lockDuration: 10_000, stalledInterval: 5000 };
      const worker = redis
        ? new onRedis.Worker<string>(QUEUE, process, { ...options, connection: redis })
        : new onPostgres.Worker<string>(QUEUE, process, { ...options, connection: postgres });
      worker.on('error', warn);
      return worker;
    },
    ping: () => queue.count(),
    async close() {
      await queue.close();
      redis?.disconnect();
    },
  };
}
