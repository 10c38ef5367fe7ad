import pg from 'pg';
import type { Logger } from 'pino';
import type { Context } from './context.ts';

const CHANNEL = 'tideover';
const RECONNECT_MS = 1000;

/** Says that something changed, never what it now holds: listeners read that with their own rights. */
export interface TeamEvent {
  teamId: string;
  /** Such as `plan.approved`. */
  action: string;
  subjectType: string;
  subjectId: string;
}

/** Gets null after a lost connection, when any event may have been missed. */
export type Listener = (event: TeamEvent | null) => void;

/** Stores what must be sent out about an event, in the event's transaction. */
export type Outbox = (tx: Context, event: TeamEvent) => Promise<void>;

/** Reaches every process once the transaction commits. */
export async function publish(ctx: Context, { teamId, action, subjectType, subjectId }: TeamEvent): Promise<void> {
  await ctx.db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ teamId, action, subjectType, subjectId })})`;
  await ctx.services.outbox(ctx, { teamId, action, subjectType, subjectId });
}

export class EventBus {
  private readonly listeners = new Set<Listener>();
  private client?: pg.Client;
  private retry?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly connectionString: string,
    private readonly log: Logger,
  ) {}

  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  async open(): Promise<void> {
    const client = new pg.Client({ connectionString: this.connectionString, keepAlive: true });
    this.client = client;
    client.on('error', (err) => this.log.warn({ err }, 'lost the connection for live updates'));
    client.on('notification', ({ payload }) => this.deliver(JSON.parse(payload ?? 'null') as TeamEvent | null));
    await client.connect();
    client.once('end', () => this.reopenSoon());
    await client.query(`LISTEN ${CHANNEL}`);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    await this.client?.end();
  }

  private deliver(event: TeamEvent | null): void {
    for (const listener of this.listeners) listener(event);
  }

  private reopenSoon(): void {
    if (this.closed) return;
    clearTimeout(this.retry);
    this.retry = setTimeout(() => {
      this.open().then(
        () => this.deliver(null),
        () => this.reopenSoon(),
      );
    }, RECONNECT_MS);
  }
}
