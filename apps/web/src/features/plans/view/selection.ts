import { useSearchParams } from 'next/navigation';
import { useEffect } from 'react';
import { afterPaint } from '@/lib/after-paint.ts';
import { createStore, useStore } from '@/lib/store.ts';
import { setUrlParams } from '@/lib/url-state.ts';

/** The period counts from 1. A route or transfer is its index in the period, and a site its external id. */
export interface Selection {
  period: number;
  route: number | null;
  transfer: number | null;
  site: string | null;
}

type Params = Partial<Record<keyof Selection, string | null>>;

/** A selection that has yet to reach the address. The router takes longer than the page to show it, so it goes second. */
const ahead = createStore<Params | null>(null);

const counted = (index?: number | null): string | null => (index == null ? null : String(index + 1));

/** Replaces all that is selected, except that the period stays unless one is given. */
export function select({ period, route, transfer, site = null }: Partial<Selection>): void {
  ahead.set({
    ...ahead.get(),
    ...(period && { period: period === 1 ? null : String(period) }),
    route: counted(route),
    transfer: counted(transfer),
    site,
  });
  afterPaint(() => {
    const params = ahead.get();
    if (params) setUrlParams(params);
  });
}

/** What is asked for, which the plan may not have. */
export function useSelection(): Selection {
  const address = useSearchParams();
  const params = useStore(ahead);
  useEffect(() => {
    const holds = (search: Pick<URLSearchParams, 'get'>): boolean =>
      Object.entries(params ?? {}).every(([name, value]) => search.get(name) === value);
    if (params && params === ahead.get() && holds(address) && holds(new URLSearchParams(location.search)))
      ahead.set(null);
  }, [address, params]);
  useEffect(() => () => ahead.set(null), []);

  const read = (name: keyof Selection): string | null =>
    params?.[name] === undefined ? address.get(name) : params[name];
  const index = (name: keyof Selection): number | null => (read(name) ? Number(read(name)) - 1 : null);
  return {
    period: Number(read('period') ?? 1),
    route: index('route'),
    transfer: index('transfer'),
    site: read('site'),
  };
}
