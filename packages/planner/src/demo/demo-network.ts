import { addPeriods, periodStarts } from '@tideover/forecast';
import { Random } from '@tideover/solver';
import type { SettingsInput } from '../model/settings.ts';
import { capacityOf, habitOf, weeklyOrder } from './dealers.ts';
import { TOWNS, WAREHOUSE_TOWN } from './towns.ts';

export interface DemoSite {
  id: string;
  name: string;
  type: 'warehouse' | 'customer';
  lat: number;
  lon: number;
  /** The warehouse has neither: its stock is unlimited. */
  capacity?: number;
  stock?: number;
}

export interface DemoNetwork {
  name: string;
  product: { id: string; name: string; unit: string };
  /** The first week after the history. */
  startsOn: string;
  /** The warehouse comes first. */
  sites: DemoSite[];
  demand: { site: string; date: string; quantity: number }[];
  settings: SettingsInput;
}

const WEEKS = 104;

/** The weeks in which three dealers traded, by rank: one opened late, one has stopped and one opens now. */
const TRADING = new Map([
  [22, { from: 62, to: WEEKS }],
  [17, { from: 0, to: 82 }],
  [45, { from: WEEKS, to: WEEKS }],
]);

/** A made-up distributor of farm machine parts, with two years of weekly orders before `startsOn`. The towns are real. */
export function demoNetwork({
  seed = 1,
  startsOn = '2026-11-30',
}: { seed?: number; startsOn?: string } = {}): DemoNetwork {
  const weeks = periodStarts(addPeriods(startsOn, 'week', -WEEKS), 'week', WEEKS);
  const sites: DemoSite[] = [
    { id: 'W', ...WAREHOUSE_TOWN, name: `${WAREHOUSE_TOWN.name} warehouse`, type: 'warehouse' },
  ];
  const demand: DemoNetwork['demand'] = [];

  TOWNS.forEach(([name, lat, lon], rank) => {
    const random = new Random(seed, rank);
    const id = `D${String(rank + 1).padStart(2, '0')}`;
    const habit = habitOf(rank, random);
    const capacity = capacityOf(habit);
    sites.push({
      id,
      name,
      type: 'customer',
      lat,
      lon,
      capacity,
      stock: Math.round(capacity * (0.08 + 0.65 * random.next() ** 1.5)),
    });

    const { from, to } = TRADING.get(rank) ?? { from: 0, to: WEEKS };
    for (const date of weeks.slice(from, to)) {
      const quantity = weeklyOrder(habit, date, random);
      if (quantity > 0) demand.push({ site: id, date, quantity });
    }
  });

  return {
    name: 'Ohio dealers',
    product: { id: 'HP-40', name: 'Hydraulic pump HP-40', unit: 'units' },
    startsOn,
    sites,
    demand,
    settings: {
      version: 1,
      period: 'week',
      horizon: 4,
      replenishment: 'max-level',
      roadFactor: 1.25,
      vehicles: [{ id: 'Van', count: 4, capacity: 120, fixedCost: 40 }],
      costs: { perDistance: 0.7, perStop: 10, holding: 0.5, shortage: 220 },
      transfers: { fixed: 45, perUnitDistance: 0.7 },
    },
  };
}
