import type { Search } from '../search.ts';
import { chooseString, randomVisit } from './choose.ts';
import type { Move } from './move.ts';
import { scheduleChosen, unscheduleChosen } from './reschedule.ts';

const LONGEST_STRING = 12;
const LONGEST_ROUTE = 40;

/**
 * Pushes a string of stops, or a whole route, out of its period and towards another. Rescheduling alone rarely does,
 * because the first customer to go would pay for the whole way there.
 */
export const retime: Move = {
  weight: ({ periods }) => (periods > 1 ? 10 : 0),

  apply(search) {
    const { random, instance } = search;
    const cell = randomVisit(search);
    if (cell === 0) return false;
    const period = Math.floor(cell / instance.sites);
    const length = random.next() < 0.1 ? LONGEST_ROUTE : 1 + random.below(LONGEST_STRING);
    chooseString(search, cell % instance.sites, period, length);
    return retimeChosen(search, period);
  },
};

export function nearbyPeriod({ random, instance: { periods } }: Search, period: number): number {
  const step = (random.next() < 0.5 ? -1 : 1) * (random.next() < 0.7 ? 1 : 1 + random.below(periods - 1));
  return (period + step + periods) % periods;
}

export function retimeChosen(search: Search, period: number): boolean {
  const { random, offers } = search;
  const { tripCost, hopCost } = search.instance.scales;
  const target = nearbyPeriod(search, period);
  unscheduleChosen(search);
  if (random.next() < 0.7) offers.surcharge[period] = random.next() < 0.5 ? tripCost : 2 * hopCost * random.next();
  offers.surcharge[target] = -tripCost * random.next();
  if (random.next() < 0.2) offers.openingShare[target] = 0;
  if (!scheduleChosen(search, 0, 1)) return false;
  offers.surcharge[target] = 0;
  offers.openingShare[target] = 1;
  if (!scheduleChosen(search, 1)) return false;
  // The first customer went at a false price. Now that the others have followed or not, it chooses again.
  offers.surcharge[period] = 0;
  search.unschedule(search.chosen.items[0]!);
  return scheduleChosen(search, 0, 1);
}
