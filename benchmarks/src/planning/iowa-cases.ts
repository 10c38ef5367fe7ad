import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildHistory, periodIndex } from '@tideover/forecast';
import { type Case, type SettingsInput, settingsSchema } from '@tideover/planner';
import { directDistance } from '@tideover/solver';

export const FROM = '2014-06-01';
export const WEEKS = 104;

const SMALLEST_CAPACITY = 12;
const BASE_COSTS = { perDistance: 1, perStop: 10, holding: 0.08, warehouseHolding: 0, shortage: 12 };
const BASE_TRANSFERS = { fixed: 15, perUnitDistance: 0.1 };

/** The towns nearest to one town, which holds the warehouse, and any prices that differ from iowa-central's. */
export interface Cut {
  name: string;
  centre: string;
  towns: number;
  costs?: Partial<typeof BASE_COSTS>;
  transfers?: Partial<typeof BASE_TRANSFERS>;
}

function readRows(path: string): string[][] {
  const [, ...lines] = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  return lines.map((line) => line.split(','));
}

function writeRows(path: string, rows: (string | number)[][]): void {
  writeFileSync(path, rows.map((row) => `${row.join(',')}\n`).join(''));
}

/** Reads a folder with the plain columns of iowa-central. */
export function readCaseFolder(folder: string): Case {
  const [warehouse, ...customers] = readRows(join(folder, 'sites.csv')).map(([id, name, , ...numbers]) => {
    const [lat, lon, capacity, stock] = numbers.map(Number);
    return { id: id!, name, lat, lon, capacity: capacity!, stock };
  });
  const records = readRows(join(folder, 'demand.csv')).map(([site, date, quantity]) => ({
    site: site!,
    date: date!,
    quantity: Number(quantity),
  }));
  const { nextStartsOn, series } = buildHistory(records, {
    period: 'week',
    include: customers.map(({ id }) => ({ site: id })),
  });
  return {
    settings: settingsSchema.parse(JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8'))),
    startsOn: nextStartsOn,
    warehouse: { id: warehouse!.id, lat: warehouse!.lat, lon: warehouse!.lon },
    sites: customers.map((site, i) => ({ ...site, history: series[i]!.history })),
  };
}

/**
 * Cuts a case folder from all of Iowa, by the recipe of iowa-central: whole litres, room for the 90th percentile of
 * four weeks' demand before the replay, half full, and three vehicles that each carry one and a half weeks' demand.
 */
export function writeCut(data: string, cut: Cut, folder: string): void {
  const all = readRows(join(data, 'demand/iowa-all-sites.csv')).map(([name, lat, lon]) => ({
    name: name!,
    lat: Number(lat),
    lon: Number(lon),
  }));
  const centre = all.find(({ name }) => name === cut.centre)!;
  const towns = all.sort((a, b) => directDistance(a, centre) - directDistance(b, centre)).slice(0, cut.towns);
  const idOf = new Map(towns.map(({ name }, i) => [name, String(i + 1).padStart(3, '0')]));
  const records = readRows(join(data, 'demand/iowa-all-demand.csv'))
    .map(([town, date, litres]) => ({ site: idOf.get(town!) ?? '', date: date!, quantity: Math.round(Number(litres)) }))
    .filter(({ site, quantity }) => site && quantity > 0);

  const include = [...idOf.values()].map((site) => ({ site }));
  const { series, startsOn } = buildHistory(records, { period: 'week', from: FROM, include });
  const total = (values: (number | null)[]): number => values.reduce<number>((sum, value) => sum + (value ?? 0), 0);
  const capacities = series.map(({ history }) => {
    const fourWeeks = history.slice(3).map((_, t) => total(history.slice(t, t + 4)));
    return Math.max(SMALLEST_CAPACITY, fourWeeks.sort((a, b) => a - b)[Math.floor(0.9 * fourWeeks.length)]!);
  });
  const weekly = total(series.map(({ history }) => total(history))) / periodIndex(startsOn, 'week', FROM);
  const settings: SettingsInput = {
    version: 1,
    period: 'week',
    horizon: 4,
    replenishment: 'max-level',
    roadFactor: 1.3,
    vehicles: [{ count: 3, capacity: 100 * Math.ceil((1.5 * weekly) / 100) }],
    costs: { ...BASE_COSTS, ...cut.costs },
    transfers: { ...BASE_TRANSFERS, ...cut.transfers },
  };

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'settings.json'), JSON.stringify(settings, null, 2));
  writeRows(join(folder, 'sites.csv'), [
    ['id', 'name', 'type', 'lat', 'lon', 'capacity', 'stock'],
    ['W', 'Warehouse', 'warehouse', centre.lat + 0.03, centre.lon + 0.03, '', ''],
    ...towns.map(({ name, lat, lon }, i) => {
      const capacity = capacities[i]!;
      return [idOf.get(name)!, name, 'customer', lat, lon, capacity, Math.floor(capacity / 2)];
    }),
  ]);
  writeRows(join(folder, 'demand.csv'), [
    ['site', 'date', 'quantity'],
    ...records.map(({ site, date, quantity }) => [site, date, quantity]),
  ]);
}
