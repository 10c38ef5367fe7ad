import { useEffect, useEffectEvent } from 'react';
import type { Editing } from '../view/scene.ts';

const delayMilliseconds = 2000;

/** The server's first costing of a plan is slow, so ask for one while the planner is still reading. */
export function useWarmUp({ price, draft }: Editing, wanted: boolean): void {
  const warmUp = useEffectEvent(() => void price(draft).catch(() => undefined));
  useEffect(() => {
    if (!wanted) return;
    const timer = setTimeout(() => warmUp(), delayMilliseconds);
    return () => clearTimeout(timer);
  }, [wanted]);
}
