import type { Settings } from '@tideover/planner';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';

export const PolicyType = builder.enumType('Policy', {
  description: 'How a plan deals with uncertain demand.',
  values: {
    RISK: { value: 'risk', description: 'Weighs each delivery against the chance and cost of running out.' },
    FORECAST: { value: 'forecast', description: 'Plans on a point forecast, and mends surprises with transfers.' },
    REORDER_POINT: { value: 'reorder-point', description: 'Refills a site once its stock falls to a set level.' },
  } as const,
});

const ReplenishmentType = builder.enumType('Replenishment', {
  description: 'How much a visit may deliver.',
  values: {
    MAX_LEVEL: { value: 'max-level', description: 'Any quantity that fits.' },
    ORDER_UP_TO: { value: 'order-up-to', description: 'Always fills the site.' },
  } as const,
});

export const ForecastMethodType = builder.enumType('ForecastMethod', {
  description: 'How demand is forecast.',
  values: {
    AUTO: { value: 'auto', description: 'Learns its constants from the whole network’s history.' },
    CROSTON: { value: 'croston', description: 'Smoothed size over smoothed interval.' },
    SBA: { value: 'sba', description: 'Croston, corrected for its bias.' },
    TSB: { value: 'tsb', description: 'Smoothed size times the smoothed chance of demand.' },
    ADIDA: { value: 'adida', description: 'Smooths demand summed over blocks of periods.' },
    IMAPA: { value: 'imapa', description: 'Averages ADIDA over several block lengths.' },
  } as const,
});

const VEHICLE = { id: 'A name for this type.', count: 'How many there are.', capacity: 'The most that one carries.' };
const VEHICLE_OPTIONS = {
  fixedCost: 'The cost of each route it drives.',
  perDistance: 'The cost of a km, in place of `costs.perDistance`.',
  maxDistance: 'The longest route, in km.',
  maxMinutes: 'The longest shift, stops included. It needs `speed`.',
  speed: 'In km an hour.',
};

const VehicleType = builder.objectRef<Settings['vehicles'][number]>('Vehicle').implement({
  description: 'A type of vehicle in the fleet.',
  fields: (t) => ({
    id: t.exposeString('id', { nullable: true, description: VEHICLE.id }),
    count: t.exposeInt('count', { description: VEHICLE.count }),
    capacity: t.exposeFloat('capacity', { description: VEHICLE.capacity }),
    ...mapFields(VEHICLE_OPTIONS, (key, description) => t.exposeFloat(key, { nullable: true, description })),
  }),
});

const VehicleInput = builder.inputType('VehicleInput', {
  description: 'A type of vehicle in the fleet.',
  fields: (t) => ({
    id: t.string({ description: VEHICLE.id }),
    count: t.int({ required: true, description: VEHICLE.count }),
    capacity: t.float({ required: true, description: VEHICLE.capacity }),
    ...mapFields(VEHICLE_OPTIONS, (_key, description) => t.float({ description })),
  }),
});

const COSTS = {
  perDistance: 'For a km driven. The default is 1.',
  perStop: 'For a stop.',
  holding: 'For a unit left at a customer at the end of a period.',
  warehouseHolding: 'For a unit left in a warehouse with limited stock.',
};
const SHORTAGE = 'For a unit of demand lost. Give this or `targetFillRate`.';

const CostSettingsType = builder.objectRef<Settings['costs']>('CostSettings').implement({
  description: 'The prices that a plan weighs.',
  fields: (t) => ({
    ...mapFields(COSTS, (key, description) => t.exposeFloat(key, { description })),
    shortage: t.exposeFloat('shortage', { nullable: true, description: SHORTAGE }),
  }),
});

const CostSettingsInput = builder.inputType('CostSettingsInput', {
  description: 'The prices that a plan weighs.',
  fields: (t) => mapFields({ ...COSTS, shortage: SHORTAGE }, (_key, description) => t.float({ description })),
});

const TRANSFER_AMOUNTS = {
  fixed: 'The fee for each transfer.',
  perDistance: 'For a km, whatever is moved.',
  perUnitDistance: 'For a unit moved a km.',
  minQuantity: 'The smallest quantity worth moving.',
  maxDistance: 'The longest way a transfer may go, in km.',
};
const TRANSFERS = {
  type: 'The price and limits of moving stock between customers.',
  capped: 'Limits a transfer to the receiver’s capacity and to the sender’s stock after delivery.',
  neverGive: 'External ids of customers that never send.',
};

const TransferSettingsType = builder.objectRef<NonNullable<Settings['transfers']>>('TransferSettings').implement({
  description: TRANSFERS.type,
  fields: (t) => ({
    ...mapFields(TRANSFER_AMOUNTS, (key, description) => t.exposeFloat(key, { nullable: true, description })),
    capped: t.boolean({ description: TRANSFERS.capped, resolve: ({ capped }) => capped ?? false }),
    neverGive: t.stringList({ description: TRANSFERS.neverGive, resolve: ({ neverGive }) => neverGive ?? [] }),
  }),
});

const TransferSettingsInput = builder.inputType('TransferSettingsInput', {
  description: TRANSFERS.type,
  fields: (t) => ({
    ...mapFields(TRANSFER_AMOUNTS, (_key, description) => t.float({ description })),
    capped: t.boolean({ description: TRANSFERS.capped }),
    neverGive: t.stringList({ description: TRANSFERS.neverGive }),
  }),
});

const SETTINGS = {
  type: 'How to plan. It mirrors settings.json, but the period belongs to the network.',
  horizon: 'How many periods are planned. The default is 4.',
  policy: 'How uncertain demand is dealt with. The default is RISK.',
  replenishment: 'How much a visit may deliver. The default is MAX_LEVEL.',
  roadFactor: 'Road distance over straight distance, where no distances were imported. The default is 1.',
  vehicles: 'The fleet.',
  costs: 'The prices.',
  targetFillRate: 'The share of demand to serve, such as 0.98, in place of `costs.shortage`.',
  transfers: 'Without it, no transfers are made.',
  reorderLevel: 'For REORDER_POINT: the share of capacity at which a site is refilled. Without it, set site by site.',
  forecastMethod: 'Without it, AUTO, or SBA under the FORECAST policy.',
};

export const SettingsType = builder.objectRef<Settings>('Settings').implement({
  description: SETTINGS.type,
  fields: (t) => ({
    horizon: t.exposeInt('horizon', { description: SETTINGS.horizon }),
    policy: t.expose('policy', { type: PolicyType, description: SETTINGS.policy }),
    replenishment: t.expose('replenishment', { type: ReplenishmentType, description: SETTINGS.replenishment }),
    roadFactor: t.exposeFloat('roadFactor', { description: SETTINGS.roadFactor }),
    vehicles: t.expose('vehicles', { type: [VehicleType], description: SETTINGS.vehicles }),
    costs: t.expose('costs', { type: CostSettingsType, description: SETTINGS.costs }),
    targetFillRate: t.exposeFloat('targetFillRate', { nullable: true, description: SETTINGS.targetFillRate }),
    transfers: t.expose('transfers', { type: TransferSettingsType, nullable: true, description: SETTINGS.transfers }),
    reorderLevel: t.exposeFloat('reorderLevel', { nullable: true, description: SETTINGS.reorderLevel }),
    forecastMethod: t.expose('forecastMethod', {
      type: ForecastMethodType,
      nullable: true,
      description: SETTINGS.forecastMethod,
    }),
  }),
});

export const SettingsInput = builder.inputType('SettingsInput', {
  description: SETTINGS.type,
  fields: (t) => ({
    horizon: t.int({ description: SETTINGS.horizon }),
    policy: t.field({ type: PolicyType, description: SETTINGS.policy }),
    replenishment: t.field({ type: ReplenishmentType, description: SETTINGS.replenishment }),
    roadFactor: t.float({ description: SETTINGS.roadFactor }),
    vehicles: t.field({ type: [VehicleInput], required: true, description: SETTINGS.vehicles }),
    costs: t.field({ type: CostSettingsInput, description: SETTINGS.costs }),
    targetFillRate: t.float({ description: SETTINGS.targetFillRate }),
    transfers: t.field({ type: TransferSettingsInput, description: SETTINGS.transfers }),
    reorderLevel: t.float({ description: SETTINGS.reorderLevel }),
    forecastMethod: t.field({ type: ForecastMethodType, description: SETTINGS.forecastMethod }),
    warehouse: t.string({ description: 'The warehouse’s external id, in place of the scenario’s `warehouseId`.' }),
    product: t.string({ description: 'The product’s external id, in place of the scenario’s `productId`.' }),
  }),
});
