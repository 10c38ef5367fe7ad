import { isOpen, type Customer } from '../model/problem.ts';
import { exceeds, roundDownToPacks } from '../model/quantities.ts';
import type { VisitRule } from '../model/visit-rules.ts';

/** One customer alone, as if the whole fleet, the warehouse and every donor were at its service. */
export interface LoneSite {
  customer: Customer;
  orderUpTo: boolean;
  canTransfer: boolean;
  largestLoad: number;
  rule: (t: number) => Pick<VisitRule, 'required' | 'forbidden' | 'quantity'>;
}

/** Stock somewhere from the first number to the second. Spans may be too wide, but never too narrow. */
type Span = [low: number, high: number];

const MOST_SPANS = 32;

function* afterDelivery(site: LoneSite, t: number, [low, high]: Span): Generator<Span> {
  const { capacity, packSize, minDrop = 0 } = site.customer;
  const { required, forbidden, quantity } = site.rule(t);
  if (!required) yield [low, high];
  if (forbidden || !isOpen(site.customer, t + 1) || site.largestLoad === 0 || exceeds(low, capacity)) return;
  const room = roundDownToPacks(capacity - low, packSize);
  const largest = Math.min(room, roundDownToPacks(site.largestLoad, packSize));
  if (quantity !== undefined && exceeds(quantity, largest)) return;
  if (site.orderUpTo && low === high) {
    if (!exceeds(room, quantity ?? largest) && !(exceeds(room, 0) && exceeds(minDrop, room)))
      yield [low + room, low + room];
    return;
  }
  const most = quantity ?? (exceeds(minDrop, largest) ? 0 : largest);
  yield [low + (quantity ?? 0), Math.min(high + most, capacity)];
}

function* afterDemand({ customer, canTransfer }: LoneSite, t: number, span: Span): Generator<Span> {
  const { capacity, minStock = 0 } = customer;
  if (canTransfer && isOpen(customer, t + 1)) {
    yield [minStock, capacity];
    return;
  }
  const floor = customer.shortageCost === undefined ? -Infinity : 0;
  const [low, high] = span.map((stock) => Math.max(floor, stock - customer.demand[t]!)) as Span;
  if (exceeds(minStock, high) || exceeds(low, capacity)) return;
  yield [Math.min(Math.max(low, minStock), high), Math.max(Math.min(high, capacity), low)];
}

/** The first period, counted from 0, that the site cannot close within its limits whatever is done. */
export function firstFailure(site: LoneSite): number | undefined {
  let spans: Span[] = [[site.customer.stock, site.customer.stock]];
  for (let t = 0; t < site.customer.demand.length; t++) {
    const next: Span[] = [];
    for (const opening of spans)
      for (const delivered of afterDelivery(site, t, opening))
        for (const [low, high] of afterDemand(site, t, delivered))
          if (!next.some((span) => span[0] <= low && high <= span[1])) next.push([low, high]);
    if (next.length === 0) return t;
    const keepApart = site.orderUpTo && next.length <= MOST_SPANS;
    spans = keepApart ? next : [[Math.min(...next.map(([low]) => low)), Math.max(...next.map(([, high]) => high))]];
  }
  return undefined;
}
