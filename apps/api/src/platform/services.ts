import { connect, migrate, type PrismaClient } from '@tideover/db';
import { destination, pino, type Logger } from 'pino';
import type { Config } from './config.ts';
import { EventBus } from './events.ts';
import { openQueue, type JobQueue } from './jobs/queue.ts';

/** What a process opens once and every request or job shares. */
export interface Services {
  config: Config;
  log: Logger;
  prisma: PrismaClient;
  events: EventBus;
  queue: JobQueue;
  close(): Promise<void>;
}

export async function openServices(config: Config): Promise<Services> {
  const log = pino({ level: config.logLevel }, destination(2));
  await migrate(config.databaseUrl);
  const prisma = connect(config.databaseUrl);
  const events = new EventBus(config.databaseUrl, log);
  await events.open();
  const queue = await openQueue(config, log);
  async function close(): Promise<void> {
    await Promise.all([queue.close(), events.close()]);
    await prisma.$disconnect();
  }
  return { config, log, prisma, events, queue, close };
}
