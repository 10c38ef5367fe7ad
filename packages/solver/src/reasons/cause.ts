import type { Reason } from '../model/plan.ts';

/** Why no valid plan can exist. */
export type Cause =
  | 'site-too-small'
  | 'overstocked'
  | 'more-than-a-vehicle'
  | 'closed'
  | 'out-of-range'
  | 'drop-size'
  | 'fleet-too-small'
  | 'warehouse-short'
  | 'locks'
  | 'no-solution';

export function proven(cause: Cause, message: string, where: Pick<Reason, 'site' | 'period'> = {}): Reason {
  return { message, ...where, cause, proven: true };
}
