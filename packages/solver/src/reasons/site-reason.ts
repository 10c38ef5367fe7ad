import type { Reason } from '../model/plan.ts';
import { showMeasure, showQuantity, showSite } from '../model/wording.ts';
import { proven, type Cause } from './cause.ts';
import { firstFailure, type LoneSite } from './lone-site.ts';

interface Suspect {
  cause: Cause;
  explanation: string;
  lift: (site: LoneSite) => LoneSite;
}

function vehicleSuspect({ largestLoad, orderUpTo }: LoneSite, roundTrip: number, hasFleet: boolean): Suspect {
  const lift = (site: LoneSite): LoneSite => ({ ...site, largestLoad: Number.MAX_SAFE_INTEGER });
  if (!hasFleet) return { cause: 'fleet-too-small', explanation: 'the fleet has no vehicles', lift };
  if (largestLoad === 0) {
    const explanation = `it is out of range, as no vehicle may drive the round trip of ${showMeasure(roundTrip)}`;
    return { cause: 'out-of-range', explanation, lift };
  }
  const need = orderUpTo ? 'filling it up takes' : 'it needs';
  const explanation = `${need} more than a vehicle holds (${showQuantity(largestLoad)}), with one visit a period`;
  return { cause: 'more-than-a-vehicle', explanation, lift };
}

const OTHER_SUSPECTS: Suspect[] = [
  {
    cause: 'closed',
    explanation: 'it is closed when it needs a delivery',
    lift: (site) => ({ ...site, customer: { ...site.customer, openPeriods: undefined } }),
  },
  {
    cause: 'drop-size',
    explanation: 'its pack size or smallest drop allows no delivery that fits',
    lift: (site) => ({ ...site, customer: { ...site.customer, packSize: undefined, minDrop: undefined } }),
  },
  {
    cause: 'locks',
    explanation: 'its locks forbid a delivery that it needs, or require one that it cannot take',
    lift: (site) => ({ ...site, rule: () => ({ required: false, forbidden: false }) }),
  },
];

/** Why a site fails even alone, if it does. The cause is the limit whose lifting gets the site past that period. */
export function siteReason(site: LoneSite, roundTrip: number, hasFleet: boolean): Reason | undefined {
  const t = firstFailure(site);
  if (t === undefined) return undefined;
  const { id, capacity, stock, minStock = 0, demand } = site.customer;
  const say = (cause: Cause, explanation: string): Reason =>
    proven(cause, `${showSite(site.customer)} cannot be served in period ${t + 1}: ${explanation}.`, {
      site: id,
      period: t + 1,
    });
  const passes = (relaxed: LoneSite): boolean => (firstFailure(relaxed) ?? Infinity) > t;

  const suspects = [vehicleSuspect(site, roundTrip, hasFleet), ...OTHER_SUSPECTS];
  let relaxed = site;
  const culprit =
    suspects.find(({ lift }) => passes(lift(site))) ?? suspects.find(({ lift }) => passes((relaxed = lift(relaxed))));
  if (culprit) return say(culprit.cause, culprit.explanation);

  const room = `its capacity of ${showQuantity(capacity)}`;
  if (t === 0 && stock - demand[0]! > capacity)
    return say('overstocked', `it opens with ${showQuantity(stock)}, and would close over ${room}`);
  const minimum = minStock > 0 ? `, plus its minimum stock of ${showQuantity(minStock)},` : '';
  return say('site-too-small', `its demand of ${showQuantity(demand[t]!)}${minimum} is more than ${room}`);
}
