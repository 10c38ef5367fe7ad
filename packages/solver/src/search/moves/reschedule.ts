import type { Search } from '../search.ts';
import { chooseNear, chooseStrings, orderChosen, randomVisit } from './choose.ts';
import type { Move } from './move.ts';

const MEAN_CUSTOMERS = 5;

/** Takes a few customers out of every period, and puts each back with its best whole schedule. */
export const reschedule: Move = {
  weight: ({ fixedDrops }) => (fixedDrops ? 0 : 50),

  apply(search) {
    const { random, instance } = search;
    const cell = random.next() < 0.6 ? randomVisit(search) : 0;
    if (cell > 0) chooseStrings(search, cell % instance.sites, Math.floor(cell / instance.sites), MEAN_CUSTOMERS);
    else chooseNear(search, search.randomCustomer(), 1 + random.below(2 * MEAN_CUSTOMERS));
    // Far customers still compete for room, and for the warehouse's stock.
    if (random.next() < 0.1) search.chosen.add(search.randomCustomer());
    if (random.next() < 0.1) search.offers.openingShare[random.below(instance.periods)] = random.next();
    unscheduleChosen(search);
    return scheduleChosen(search);
  },
};

export function unscheduleChosen(search: Search): void {
  orderChosen(search);
  for (let k = 0; k < search.chosen.size; k++) search.unschedule(search.chosen.items[k]!);
}

export function scheduleChosen(search: Search, from = 0, to = search.chosen.size): boolean {
  for (let k = from; k < to; k++) {
    const site = search.chosen.items[k]!;
    guessTransferPrice(search, site);
    if (!search.schedule(site)) return false;
  }
  return true;
}

/** Who will have stock to spare is only known once the flow is settled, so try one of the nearest, or nobody. */
function guessTransferPrice({ instance, offers, neighbours, random }: Search, site: number): void {
  const { transfers, sites, scales } = instance;
  if (!transfers) return;
  const donor = neighbours.of(site)[random.below(6)];
  offers.transferPrice = scales.prohibitive;
  if (donor === undefined || random.next() < 0.3) return;
  const apart = instance.distance[donor * sites + site]!;
  const fee = (transfers.fixed ?? 0) + apart * (transfers.perDistance ?? 0);
  const quantity = 1 + random.next() * instance.capacity[site]!;
  offers.transferPrice = (apart * (transfers.perUnitDistance ?? 0)) / instance.units + fee / quantity;
}
