import { Random } from '@tideover/solver';
import { type Case, type CaseSite, type SettingsInput, settingsSchema } from '../src/index.ts';

export function caseOf(sites: CaseSite[], settings: Partial<SettingsInput> = {}): Case {
  return {
    startsOn: '2024-01-01',
    warehouse: { id: 'W', x: 0, y: 0 },
    sites,
    settings: settingsSchema.parse({
      horizon: 3,
      vehicles: [{ count: 2, capacity: 200 }],
      costs: { perStop: 5, holding: 0.2, shortage: 30 },
      ...settings,
    }),
  };
}

/** A site that has never sold anything, so its only demand is its known orders. */
export function idleSite(id: string, x: number, fields: Partial<CaseSite> = {}): CaseSite {
  return { id, x, y: 0, capacity: 10, stock: 0, history: Array(20).fill(0), ...fields };
}

/** Sites around the warehouse with a year and a half of intermittent weekly demand. */
export function randomSites(count: number, seed = 1): CaseSite[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, i) => {
    const chance = 0.2 + 0.7 * random.next();
    const size = random.between(2, 9);
    const capacity = 4 * size + random.below(10);
    return {
      id: `S${i + 1}`,
      x: random.between(-40, 40),
      y: random.between(-40, 40),
      capacity,
      stock: random.below(capacity / 2),
      history: Array.from({ length: 80 }, () => (random.next() < chance ? random.between(1, 2 * size) : 0)),
    };
  });
}

export const stopsOf = (period: { routes: { stops: { site: string; quantity: number; fillTo?: number }[] }[] }) =>
  period.routes.flatMap(({ stops }) => stops);
