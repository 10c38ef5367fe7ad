import type { Period } from '@tideover/forecast';
import { distanceFunction } from '@tideover/solver';
import { sum } from './case/quantities.ts';
import type { Case } from './model/case.ts';
import { type Settings, settingsSchema } from './model/settings.ts';

const HORIZONS = { day: 7, week: 4, month: 3 };
const RECENT_PERIODS = 52;
const STOPS_A_ROUTE = 15;
/** Roads are about this much longer than the great circle. */
const ROAD_FACTOR = 1.3;

/**
 * Settings that give a sensible first plan, for a planner to correct. The fleet can carry about twice the demand, and
 * the prices are in proportion to the network's distances, with a unit of distance costing 1.
 */
export function defaultSettings(network: Pick<Case, 'warehouse' | 'sites' | 'distances'>, period: Period): Settings {
  const { warehouse, sites, distances } = network;
  const roadFactor = warehouse.lat !== undefined && !distances ? ROAD_FACTOR : 1;
  const distance = distanceFunction({ warehouse, customers: sites, distances, roadFactor });
  const reach = median(sites.map((_, i) => distance(0, i + 1))) || 1;
  const rates = sites.map(({ history, statedRate = 0 }) => {
    const known = history.slice(-RECENT_PERIODS).filter((value) => value !== null);
    return known.length > 0 ? sum(known) / known.length : statedRate;
  });
  const size = median(sites.map(({ capacity }) => capacity)) || 1;
  const visits = sum(sites.map(({ capacity }, i) => (capacity > 0 ? Math.min(1, (2 * rates[i]!) / capacity) : 0)));
  const count = Math.min(1000, Math.max(2, Math.ceil(visits / STOPS_A_ROUTE)));
  const largestNeed = sites.reduce((most, { capacity }, i) => Math.max(most, Math.min(capacity, 3 * rates[i]!)), 0);
  const capacity = Math.max((2.5 * sum(rates)) / count, largestNeed, 4 * size);
  const perStop = reach / 8;
  // A typical site's stock then costs about as much to hold as to bring.
  const turnover = median(sites.map(({ capacity }, i) => rates[i]! / capacity)) || 0.1;
  const holding = (2 * perStop * turnover) / size;

  return settingsSchema.parse({
    period,
    horizon: HORIZONS[period],
    roadFactor,
    vehicles: [{ count, capacity: Math.ceil(roundFigure(capacity)) }],
    costs: { perDistance: 1, perStop: roundFigure(perStop), holding: roundFigure(holding) },
    targetFillRate: 0.98,
    transfers: { fixed: roundFigure(1.5 * perStop), perUnitDistance: roundFigure(1.5 / size) },
  });
}

/** Of the values above 0; 0 if there are none. */
function median(values: number[]): number {
  const sorted = values.filter((value) => value > 0 && value < Infinity).sort((a, b) => a - b);
  return sorted[sorted.length >> 1] ?? 0;
}

function roundFigure(value: number): number {
  return Number(value.toPrecision(2));
}
