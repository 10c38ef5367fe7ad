import type { AttemptCount } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { tooManyRequests } from '../../platform/http/http-error.ts';
import { LIMITS } from '../../platform/limits.ts';
import { hashToken } from '../../platform/tokens.ts';

/**
 * Lets a caller fail only so often at an account's password. An attempt is counted before it is made, so that a burst
 * cannot outrun the count, and taken back unless it fails. The tight limit is for one address, so that a stranger
 * cannot cheaply lock someone out.
 */
export async function limitAttempts(
  ctx: Context,
  account: string,
  attempt: () => Promise<Response>,
  counts = ({ status }: Response): boolean => status >= 400 && status < 500,
): Promise<Response> {
  const address = ctx.caller?.address ?? '';
  const allowances = [
    { key: hashToken(`both ${address} ${account}`), limit: LIMITS.signInFailures },
    { key: hashToken(`address ${address}`), limit: LIMITS.widerSignInFailures },
    { key: hashToken(`account ${account}`), limit: LIMITS.widerSignInFailures },
  ];
  const counted: string[] = [];
  let failed = false;
  try {
    for (const { key, limit } of allowances) {
      const { count, resetsAt } = await countAttempt(ctx, key);
      counted.push(key);
      if (count > limit) throw tooManyRequests('Too many attempts.', resetsAt.getTime() - Date.now());
    }
    const response = await attempt();
    failed = counts(response);
    return response;
  } finally {
    for (const key of failed ? [] : counted) {
      await ctx.db.attemptCount.updateMany({ where: { key }, data: { count: { decrement: 1 } } });
    }
  }
}

async function countAttempt({ db }: Context, key: string): Promise<AttemptCount> {
  const [row] = await db.$queryRaw<[AttemptCount]>`
    INSERT INTO "AttemptCount" AS kept (key, count, "resetsAt")
    VALUES (${key}, 1, now() + make_interval(mins => ${LIMITS.signInWindowMinutes}))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN kept."resetsAt" < now() THEN 1 ELSE kept.count + 1 END,
      "resetsAt" = CASE WHEN kept."resetsAt" < now() THEN excluded."resetsAt" ELSE kept."resetsAt" END
    RETURNING *`;
  return row;
}
