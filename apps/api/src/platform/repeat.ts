import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';

/** Does a chore now and after each pause until `stop`. A failure is logged, and the next round tries again. */
export async function repeat(
  { what, pauseMs, stop, log }: { what: string; pauseMs: number; stop: AbortSignal; log: Logger },
  chore: () => Promise<unknown>,
): Promise<void> {
  while (!stop.aborted) {
    await chore().catch((err: unknown) => log.warn({ err }, `could not ${what}`));
    await pause(pauseMs, stop);
  }
}

/** Ends early, and quietly, on `stop`. */
export function pause(ms: number, stop: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal: stop }).catch(() => undefined);
}
