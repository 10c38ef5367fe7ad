import { Prisma, type Database } from '@tideover/db';
import type { Services } from './services.ts';

export interface Actor {
  id: string;
  name: string;
  sessionId?: string;
  isApiKey?: boolean;
}

/** Where a request came from. */
export interface Caller {
  requestId: string;
  address: string;
  /** From this machine, through no proxy, to a server that is not public. */
  isLocal: boolean;
}

/** Who is asking, and where their reads and writes go. Use cases take it first. */
export interface Context {
  services: Services;
  db: Database;
  /** Null for a stranger, and for work that the server does by itself. */
  actor: Actor | null;
  caller?: Caller;
  /** Runs `work` all or nothing. Inside a transaction it joins that one. */
  transaction<T>(work: (tx: Context) => Promise<T>, timeoutMs?: number): Promise<T>;
  /** Defers an effect outside the database until the transaction is committed. Its failure is only logged. */
  afterCommit(effect: () => Promise<unknown>): void;
}

export function createContext(services: Services, actor: Actor | null, caller?: Caller): Context {
  const ctx: Context = {
    services,
    db: services.prisma,
    actor,
    caller,
    async transaction(work, timeoutMs) {
      const effects: (() => Promise<unknown>)[] = [];
      const result = await services.prisma.$transaction(
        (db) => {
          const tx: Context = {
            ...ctx,
            db,
            transaction: (inner) => inner(tx),
            afterCommit: (effect) => void effects.push(effect),
          };
          return work(tx);
        },
        { timeout: timeoutMs },
      );
      for (const effect of effects) ctx.afterCommit(effect);
      return result;
    },
    afterCommit(effect) {
      effect().catch((err: unknown) => services.log.warn({ err }, 'an effect after commit failed'));
    },
  };
  return ctx;
}

/** Holds a row until the transaction ends, so that what is read after this stays true. */
export async function lockRow(tx: Context, table: Prisma.ModelName, id: string): Promise<void> {
  await tx.db.$executeRaw`SELECT 1 FROM ${Prisma.raw(`"${table}"`)} WHERE id = ${id} FOR NO KEY UPDATE`;
}
