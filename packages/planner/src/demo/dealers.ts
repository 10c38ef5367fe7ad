import type { Random } from '@tideover/solver';

/** How a made-up dealer orders. */
export interface Habit {
  /** The chance of an order in an ordinary week. */
  chance: number;
  size: number;
  /** The standard deviation of the logarithm of an order's size. */
  spread: number;
}

/** Cities order every week and small towns now and then. Some of each also serve fleets, which order in bursts. */
export function habitOf(rank: number, random: Random): Habit {
  const within = (low: number, high: number): number => low + (high - low) * random.next();
  if (rank < 18) {
    const size = (30 / Math.sqrt(rank + 1)) * within(0.85, 1.15);
    return rank < 4 || rank % 2 === 1
      ? { chance: Math.min(1, within(0.85, 1.1) + (rank < 4 ? 0.15 : 0)), size, spread: within(0.2, 0.45) }
      : { chance: within(0.82, 0.95), size: 0.7 * size, spread: within(0.8, 0.95) };
  }
  return rank % 3 === 0
    ? { chance: within(0.2, 0.5), size: within(3, 6), spread: within(0.85, 1.05) }
    : { chance: within(0.15, 0.6), size: within(1.5, 3.5), spread: within(0.25, 0.5) };
}

/** Room for about four weeks of demand and one large order. */
export function capacityOf({ chance, size, spread }: Habit): number {
  const room = 4 * chance * size + size * Math.exp(1.3 * spread);
  return room < 30 ? Math.max(6, 2 * Math.ceil(room / 2)) : 10 * Math.ceil(room / 10);
}

/** One week's order. Machines work, and break, most from planting to harvest. */
export function weeklyOrder({ chance, size, spread }: Habit, date: string, random: Random): number {
  const years = (Date.parse(date) - Date.parse('2000-07-20')) / (365.25 * 86_400_000);
  const season = 1 + 0.3 * Math.cos(2 * Math.PI * years);
  const chanceNow = 1 - (1 - chance) ** season;
  const orders = random.next() < chanceNow;
  const normal = Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
  const quantity = ((size * season * chance) / chanceNow) * Math.exp(spread * Math.min(normal, 2.6) - spread ** 2 / 2);
  return orders ? Math.max(1, Math.round(quantity)) : 0;
}
