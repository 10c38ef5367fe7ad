import { Repeater } from '@repeaterjs/repeater';
import { roleIn } from '../access.ts';
import type { Context } from '../context.ts';
import type { TeamEvent } from '../events.ts';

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
 */
export function watch<State>(ctx: Context, { teamId, concerns, load, isFinal }: Watch<State>): AsyncIterable<State> {
  return new Repeater<State>(async (push, stop) => {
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
        if (!(await roleIn(ctx, teamId))) return;
        if (latest === undefined) continue;
        const state = await load(latest);
        if (state === null) return;
        await push(state);
        if (isFinal?.(state)) return;
      }
    } finally {
      unlisten();
      stop();
    }
  });
}
