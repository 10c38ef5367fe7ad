import { connect, migrate, MigrationError, type PrismaClient } from '@tideover/db';
import type { Logger } from 'pino';
import { ConfigError, type Config } from './config.ts';
import { EventBus, type Outbox } from './events.ts';
import { openQueue, type JobQueue } from './jobs/queue.ts';
import { openLog } from './log.ts';
import { createMetrics, type Metrics } from './metrics.ts';

/** What a process opens once and every request or job shares. */
export interface Services {
  config: Config;
  /** Where users reach the web app, for links. A server sets it once it is listening. */
  origin: string;
  log: Logger;
  prisma: PrismaClient;
  events: EventBus;
  queue: JobQueue;
  outbox: Outbox;
  metrics: Metrics;
  close(): Promise<void>;
}

export async function openServices(config: Config, outbox: Outbox): Promise<Services> {
  const log = openLog(config.logLevel);
  await migrate(config.databaseUrl).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof MigrationError) throw error;
    throw new ConfigError(`Cannot use the database: ${error.message || error.code}.`);
  });
  const prisma = connect(config.databaseUrl);
  const events = new EventBus(config.databaseUrl, log);
  await events.open();
  const queue = await openQueue(config, log);
  async function close(): Promise<void> {
    await Promise.all([queue.close(), events.close()]);
    await prisma.$disconnect();
  }
  const origin = config.publicUrl ?? `http://localhost:${config.port}`;
  return { config, origin, log, prisma, events, queue, outbox, metrics: createMetrics(prisma), close };
}
