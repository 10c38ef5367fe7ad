import { graphql } from '@/generated/gql.ts';
import type {
  ForecastMethod,
  Policy,
  Replenishment,
  ScenarioInputsFragment,
  ScenarioSettingsFragment,
  ScenarioUpdateInput,
  SettingsInput,
} from '@/generated/graphql.ts';

graphql(`
  fragment ScenarioSettings on Settings {
    horizon
    policy
    replenishment
    roadFactor
    targetFillRate
    reorderLevel
    forecastMethod
    vehicles {
      id
      count
      capacity
      fixedCost
      perDistance
      maxDistance
      maxMinutes
      speed
    }
    costs {
      perDistance
      perStop
      holding
      warehouseHolding
      shortage
    }
    transfers {
      fixed
      perDistance
      perUnitDistance
      minQuantity
      maxDistance
      capped
      neverGive
    }
  }
`);

graphql(`
  fragment ScenarioInputs on Scenario {
    id
    version
    name
    notes
    startsOn
    warehouse {
      id
    }
    product {
      id
    }
    settings {
      ...ScenarioSettings
    }
    overrides {
      demandFactor
      sites {
        site {
          id
          name
        }
        closed
        capacity
        stock
        minStock
        holdingCost
        shortageCost
        demandFactor
        openPeriods
      }
    }
  }
`);

export type Amount = number | null | undefined;
type Amounts<Key extends string> = Partial<Record<Key, Amount>>;

export type VehicleValues = { id: string } & Amounts<
  'count' | 'capacity' | 'fixedCost' | 'perDistance' | 'maxDistance' | 'maxMinutes' | 'speed'
>;

export const siteOverrideAmounts = [
  'demandFactor',
  'capacity',
  'stock',
  'minStock',
  'holdingCost',
  'shortageCost',
] as const;
export type SiteOverrideValues = {
  siteId: string;
  name: string;
  closed: boolean;
  openPeriods?: number[] | null;
} & Amounts<(typeof siteOverrideAmounts)[number]>;

/** What the form holds. Its paths are those of the API's input, so that each error finds its field. */
export interface ScenarioValues {
  /** The version that was first edited: saving over a later one is refused. */
  version: number;
  name: string;
  notes: string;
  startsOn: string;
  warehouseId: string;
  productId: string;
  service: 'FILL_RATE' | 'PRICE';
  allowTransfers: boolean;
  settings: Amounts<'horizon' | 'roadFactor' | 'targetFillRate' | 'reorderLevel'> & {
    policy: Policy;
    replenishment: Replenishment;
    forecastMethod: ForecastMethod | '';
    vehicles: VehicleValues[];
    costs: Amounts<'perDistance' | 'perStop' | 'holding' | 'warehouseHolding' | 'shortage'>;
    transfers: { capped: boolean; neverGive: string[] } & Amounts<
      'fixed' | 'perDistance' | 'perUnitDistance' | 'minQuantity' | 'maxDistance'
    >;
  };
  overrides: { demandFactor: Amount; sites: SiteOverrideValues[] };
}

type SettingsValues = Pick<ScenarioValues, 'settings' | 'service' | 'allowTransfers'>;

// The client drops `__typename` from variables, so what was read can be sent back as it is.
function settingsValues(settings: ScenarioSettingsFragment): SettingsValues {
  return {
    service: settings.targetFillRate == null ? 'PRICE' : 'FILL_RATE',
    allowTransfers: settings.transfers != null,
    settings: {
      ...settings,
      forecastMethod: settings.forecastMethod ?? '',
      vehicles: settings.vehicles.map((vehicle) => ({ ...vehicle, id: vehicle.id ?? '' })),
      transfers: settings.transfers ?? { capped: false, neverGive: [] },
    },
  };
}

function settingsInput({ settings, service, allowTransfers }: SettingsValues): SettingsInput {
  return {
    ...settings,
    forecastMethod: settings.forecastMethod || null,
    vehicles: settings.vehicles.map((vehicle) => ({
      ...vehicle,
      id: vehicle.id.trim() || null,
      count: vehicle.count ?? 0,
      capacity: vehicle.capacity ?? 0,
    })),
    targetFillRate: service === 'FILL_RATE' ? settings.targetFillRate : null,
    costs: { ...settings.costs, shortage: service === 'PRICE' ? settings.costs.shortage : null },
    transfers: allowTransfers ? settings.transfers : null,
  };
}

export function scenarioValues({
  version,
  name,
  notes,
  startsOn,
  warehouse,
  product,
  settings,
  overrides,
}: ScenarioInputsFragment): ScenarioValues {
  return {
    version,
    name,
    notes,
    startsOn: startsOn ?? '',
    warehouseId: warehouse?.id ?? '',
    productId: product?.id ?? '',
    ...settingsValues(settings),
    overrides: {
      demandFactor: overrides.demandFactor,
      sites: overrides.sites.map(({ site, ...override }) => ({ ...override, siteId: site.id, name: site.name })),
    },
  };
}

export function scenarioInput(scenarioId: string, values: ScenarioValues): ScenarioUpdateInput {
  const { version, name, notes, startsOn, warehouseId, productId, overrides } = values;
  return {
    scenarioId,
    version,
    name,
    notes,
    startsOn: startsOn || null,
    warehouseId: warehouseId || null,
    productId: productId || null,
    settings: settingsInput(values),
    overrides: {
      demandFactor: overrides.demandFactor,
      sites: overrides.sites.map(({ name, closed, ...override }) => ({ ...override, closed: closed || null })),
    },
  };
}
