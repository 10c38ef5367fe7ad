import type { TestContext } from 'vitest';

/** Skips the test and says why, except where TIDEOVER_NO_SKIP is set: there it fails. */
export function skipUnless(context: Pick<TestContext, 'skip'>, available: unknown, reason: string) {
  if (available) return;
  if (process.env.TIDEOVER_NO_SKIP) throw new Error(reason);
  context.skip(reason);
}
