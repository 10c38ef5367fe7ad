import type { ScenarioChoiceFragment, SweptSetting } from '@/generated/graphql.ts';
import type { Format } from '@/lib/format.ts';
import { numberSettings, type NumberSettingKey } from '../scenarios/setting-names.ts';

interface Sweep {
  key: NumberSettingKey;
  label: string;
  /** Stored values worth trying, around the scenario's own. */
  suggest: (scenario: ScenarioChoiceFragment) => number[];
}

const around = (value: number | null | undefined, fallback: number): number[] =>
  [0.5, 0.75, 1, 1.5, 2].map((share) => share * (value || fallback));

export const sweeps: Record<SweptSetting, Sweep> = {
  VEHICLE_CAPACITY: {
    key: 'vehicles.capacity',
    label: 'Vehicle capacity',
    suggest: ({ settings }) => around(settings.vehicles[0]?.capacity, 100),
  },
  FLEET_SIZE: {
    key: 'vehicles.count',
    label: 'Number of vehicles',
    suggest: ({ settings }) => [-2, -1, 0, 1, 2].map((more) => Math.max(3, settings.vehicles[0]?.count ?? 0) + more),
  },
  TARGET_FILL_RATE: { key: 'targetFillRate', label: 'Target fill rate', suggest: () => [0.9, 0.95, 0.98, 0.99, 0.995] },
  SHORTAGE_COST: {
    key: 'costs.shortage',
    label: 'Cost of a lost sale',
    suggest: ({ settings }) => around(settings.costs.shortage, 20),
  },
  TRANSFER_FEE: {
    key: 'transfers.fixed',
    label: 'Fee for a transfer',
    suggest: ({ settings }) => around(settings.transfers?.fixed, 20),
  },
  TRANSFER_PRICE: {
    key: 'transfers.perUnitDistance',
    label: 'Transfer price',
    suggest: ({ settings }) => around(settings.transfers?.perUnitDistance, 0.1),
  },
  HOLDING_COST: {
    key: 'costs.holding',
    label: 'Holding cost',
    suggest: ({ settings }) => around(settings.costs.holding, 0.1),
  },
  DISTANCE_COST: {
    key: 'costs.perDistance',
    label: 'Driving cost',
    suggest: ({ settings }) => around(settings.costs.perDistance, 1),
  },
  STOP_COST: {
    key: 'costs.perStop',
    label: 'Cost of a stop',
    suggest: ({ settings }) => around(settings.costs.perStop, 10),
  },
  DEMAND_FACTOR: { key: 'demandFactor', label: 'Demand', suggest: () => [0.8, 1, 1.2, 1.5] },
};

export interface ShownSetting {
  label: string;
  unit: string;
  /** What is shown is the stored value times this. */
  scale: number;
  /** The label with its unit, for an axis. */
  title: string;
  /** A stored value in the team's units. */
  write: (stored: number) => string;
}

export function shownSetting(setting: SweptSetting, format: Format): ShownSetting {
  const { key, label } = sweeps[setting];
  const { unit, scale = 1 } = numberSettings(format)[key];
  const write = (stored: number): string =>
    unit ? `${format.number(stored * scale, 3)} ${unit}` : format.count(stored, 'vehicle');
  return { label, unit, scale, title: unit ? `${label} (${unit})` : label, write };
}
