import type { Settings } from '@tideover/planner';
import type { Overrides } from '../scenarios/overrides.ts';

export interface Variant {
  settings: Settings;
  overrides: Overrides;
}

interface Sweepable {
  label: string;
  /** Changes a copy of the scenario. */
  set(variant: Variant, value: number, vehicleType: number): void;
}

function vehicle(label: string, key: 'capacity' | 'count'): Sweepable {
  return { label, set: ({ settings }, value, type) => void (settings.vehicles[type]![key] = value) };
}

function cost(label: string, key: 'holding' | 'perDistance' | 'perStop'): Sweepable {
  return { label, set: ({ settings }, value) => void (settings.costs[key] = value) };
}

function transfer(label: string, key: 'fixed' | 'perUnitDistance'): Sweepable {
  return { label, set: ({ settings }, value) => void (settings.transfers = { ...settings.transfers, [key]: value }) };
}

export const SWEEPABLE = {
  VEHICLE_CAPACITY: vehicle('Vehicle capacity', 'capacity'),
  FLEET_SIZE: vehicle('Number of vehicles', 'count'),
  TRANSFER_FEE: transfer('Fee for a transfer', 'fixed'),
  TRANSFER_PRICE: transfer('Transfer price for a unit and km', 'perUnitDistance'),
  HOLDING_COST: cost('Holding cost', 'holding'),
  DISTANCE_COST: cost('Cost of a km', 'perDistance'),
  STOP_COST: cost('Cost of a stop', 'perStop'),
  SHORTAGE_COST: {
    label: 'Cost of a lost sale',
    set({ settings }, value) {
      settings.costs.shortage = value;
      delete settings.targetFillRate;
    },
  },
  TARGET_FILL_RATE: {
    label: 'Target fill rate',
    set({ settings }, value) {
      settings.targetFillRate = value;
      delete settings.costs.shortage;
    },
  },
  DEMAND_FACTOR: { label: 'Demand factor', set: ({ overrides }, value) => void (overrides.demandFactor = value) },
} satisfies Record<string, Sweepable>;

export type SweptSetting = keyof typeof SWEEPABLE;

export interface Axis {
  setting: SweptSetting;
  values: number[];
  vehicleType: number;
}

/** Every combination of the axes' values, the last axis changing fastest. */
export function combinations(axes: Axis[]): number[][] {
  return axes.reduce<number[][]>(
    (rows, { values }) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );
}

export function variantAt(base: Variant, axes: Axis[], values: number[]): Variant {
  const variant = structuredClone(base);
  axes.forEach(({ setting, vehicleType }, index) => SWEEPABLE[setting].set(variant, values[index]!, vehicleType));
  return variant;
}
