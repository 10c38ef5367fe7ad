import type { Lock } from '../model/locks.ts';
import type { Route, Stop } from '../model/plan.ts';
import { exceeds } from '../model/quantities.ts';
import { showQuantity } from '../model/wording.ts';
import type { Ledger } from './ledger.ts';

const differs = (a: number, b: number): boolean => exceeds(a, b) || exceeds(b, a);

function sameStops(a: readonly Stop[], b: readonly Stop[]): boolean {
  return (
    a.length === b.length && a.every((stop, i) => stop.site === b[i]!.site && !differs(stop.quantity, b[i]!.quantity))
  );
}

export function checkLocks(ledger: Ledger, routes: readonly Route[], locks: readonly Lock[]): void {
  if (locks.length === 0) return;
  const quantities = new Map(routes.flatMap(({ stops }) => stops.map(({ site, quantity }) => [site, quantity])));
  for (const lock of locks) {
    if (lock.period !== ledger.period) continue;
    if (lock.kind === 'freeze-route') {
      if (routes.some((route) => route.vehicleType === lock.vehicleType && sameStops(route.stops, lock.stops)))
        continue;
      const sites = lock.stops.map(({ site }) => site);
      ledger.report('lock', `The frozen route of period ${lock.period} (${sites.join(', ')}) is changed or missing.`, {
        site: sites[0],
      });
      continue;
    }
    const quantity = quantities.get(lock.site);
    if (lock.kind === 'forbid-visit') {
      if (quantity !== undefined) ledger.reportSite('lock', lock.site, 'is visited', ', and a lock forbids it');
    } else if (quantity === undefined)
      ledger.reportSite('lock', lock.site, 'is not visited', ', and a lock requires it');
    else if (lock.kind === 'fix-quantity' && differs(quantity, lock.quantity))
      ledger.reportSite(
        'lock',
        lock.site,
        `gets ${showQuantity(quantity)}`,
        `, and a lock fixes ${showQuantity(lock.quantity)}`,
      );
  }
}
