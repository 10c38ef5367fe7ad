import { setTimeout as sleep } from 'node:timers/promises';
import { Repeater } from '@repeaterjs/repeater';
import { requireActor, roleIn } from '../access.ts';
import type { Context } from '../context.ts';
import type { TeamEvent } from '../events.ts';
import { LIMITS } from '../limits.ts';
import { limitExceeded, Refusal } from '../refusal.ts';

const RETRY_MS = 1000;
const openByActor = new Map<string, number>();

export interface Watch<State> {
  teamId: string;
  concerns(event: TeamEvent): boolean;
  /** Reads the current state, given the latest event (null at the start and after a gap). Null ends the stream. */
  load(event: TeamEvent | null): Promise<State | null>;
  isFinal?(state: State): boolean;
}

/**
 * Streams a state now and again after each change. Changes that come faster than the client reads are merged.
 * Membership is checked before every message, and a removed member's stream ends at once.
 * While the database is away the stream stays open, and then catches up.
 */
export function watch<State>(ctx: Context, { teamId, concerns, load, isFinal }: Watch<State>): AsyncIterable<State> {
  const actorId = requireActor(ctx).id;
  if ((openByActor.get(actorId) ?? 0) >= LIMITS.subscriptions) {
    throw limitExceeded(`You may have ${LIMITS.subscriptions} subscriptions open. Close some first.`);
  }

  /** Null ends the stream, and undefined has nothing to send. */
  async function read(latest: TeamEvent | null | undefined): Promise<State | null | undefined> {
    if (!(await isStillSignedIn(ctx)) || !(await roleIn(ctx, teamId))) return null;
    return latest === undefined ? undefined : load(latest);
  }

  return new Repeater<State>(async (push, stop) => {
    countOpen(actorId, 1);
    const due: { latest?: TeamEvent | null; recheck: boolean; stopped: boolean } = {
      latest: null,
      recheck: true,
      stopped: false,
    };
    let wake = (): void => undefined;
    const unlisten = ctx.services.events.listen((event) => {
      if (event && event.teamId !== teamId) return;
      if (!event || concerns(event)) due.latest = event;
      else if (!event.action.endsWith('.removed') && !event.action.endsWith('.revoked')) return;
      due.recheck = true;
      wake();
    });
    void stop.then(() => {
      due.stopped = true;
      wake();
    });

    try {
      while (!due.stopped) {
        if (!due.recheck) {
          await new Promise<void>((resolve) => (wake = resolve));
          continue;
        }
        const { latest } = due;
        Object.assign(due, { latest: undefined, recheck: false });
        const state = await read(latest).catch(async (err: unknown) => {
          if (err instanceof Refusal) return null;
          ctx.services.log.warn({ err }, 'could not read for a subscription');
          await Promise.race([sleep(RETRY_MS), stop]);
          Object.assign(due, { latest: null, recheck: true });
          return undefined;
        });
        if (state === null) return;
        if (state === undefined) continue;
        await push(state);
        if (isFinal?.(state)) return;
      }
    } finally {
      countOpen(actorId, -1);
      unlisten();
      stop();
    }
  });
}

async function isStillSignedIn({ db, actor }: Context): Promise<boolean> {
  if (!actor?.sessionId) return true;
  return (await db.session.count({ where: { id: actor.sessionId, expiresAt: { gt: new Date() } } })) > 0;
}

function countOpen(actorId: string, change: number): void {
  const open = (openByActor.get(actorId) ?? 0) + change;
  if (open > 0) openByActor.set(actorId, open);
  else openByActor.delete(actorId);
}
