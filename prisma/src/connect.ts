import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient, type Prisma } from './generated/client.ts';

/** The client or one of its transactions: code that takes this runs the same in both. */
export type Database = Prisma.TransactionClient;

export function connect(connectionString: string): PrismaClient {
  // Timestamps carry no zone, so the database's clock must read UTC as Prisma's does.
  const adapter = new PrismaPg({ connectionString, max: 16, options: '-c timezone=UTC' });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 30_000, timeout: 60_000 } });
}
