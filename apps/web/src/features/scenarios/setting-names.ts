import type { Format } from '@/lib/format.ts';

export interface NumberSetting {
  label: string;
  unit: string;
  hint?: string;
  placeholder?: string;
  /** What is shown is the stored value times this: stored distances are kilometres, and stored shares are fractions. */
  scale?: number;
  whole?: boolean;
}

/** Rounding hides the dust of converting: 0.07 × 100 is 7.000000000000001. */
export const tidy = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** A figure typed in miles comes back as typed, and a round one in kilometres is rounded in miles: 1.61, not 1.60934. */
export function shownValue(stored: number, scale = 1): number {
  if (scale === 1) return stored;
  const converted = !Number.isInteger(scale) && stored === tidy(stored, 6);
  return tidy(stored * scale, converted ? 3 : 10);
}

export type NumberSettingKey =
  | 'horizon'
  | 'roadFactor'
  | 'targetFillRate'
  | 'reorderLevel'
  | 'demandFactor'
  | `costs.${'perDistance' | 'perStop' | 'holding' | 'warehouseHolding' | 'shortage'}`
  | `transfers.${'fixed' | 'perDistance' | 'perUnitDistance' | 'minQuantity' | 'maxDistance'}`
  | `vehicles.${'count' | 'capacity' | 'fixedCost' | 'perDistance' | 'maxDistance' | 'maxMinutes' | 'speed'}`
  | `site.${'demandFactor' | 'capacity' | 'stock' | 'minStock' | 'holdingCost' | 'shortageCost'}`;

/** Every numeric setting in the planner's words and the team's units, for the form and for the list of differences. */
export function numberSettings({
  currencySymbol: money,
  distanceUnit,
  kmPerUnit,
  periodUnit,
  quantityUnit,
}: Format): Record<NumberSettingKey, NumberSetting> {
  const distance = { unit: distanceUnit, scale: 1 / kmPerUnit, placeholder: 'No limit' };
  const perDistance = { unit: `${money} / ${distanceUnit}`, scale: kmPerUnit };
  const perUnitPeriod = { unit: `${money} / unit / ${periodUnit}` };
  const percent = { unit: '%', scale: 100 };
  return {
    horizon: {
      label: 'Look ahead',
      unit: `${periodUnit}s`,
      whole: true,
      hint: `Only the first ${periodUnit} is firm; the rest is a preview.`,
    },
    roadFactor: {
      label: 'Road factor',
      unit: '× straight line',
      hint: 'How much longer roads are than straight lines. Imported distances replace it.',
    },
    targetFillRate: {
      label: 'Target fill rate',
      ...percent,
      hint: 'The share of demand to serve. The last few points cost the most.',
    },
    reorderLevel: {
      label: 'Reorder level',
      ...percent,
      unit: '% of capacity',
      placeholder: 'Set site by site',
      hint: 'A site is refilled once its stock falls this low.',
    },
    demandFactor: {
      label: 'Demand at every site',
      ...percent,
      unit: '% of forecast',
      placeholder: '100',
      hint: 'Try 120 for a busy season.',
    },
    'costs.perDistance': { label: 'Driving', ...perDistance, hint: 'Fuel, wear and the driver’s time on the road.' },
    'costs.perStop': {
      label: 'Each stop',
      unit: money,
      hint: 'Unloading and paperwork. Higher means fewer visits.',
    },
    'costs.holding': {
      label: 'Holding at a site',
      ...perUnitPeriod,
      hint: 'Capital, space and spoilage. Higher means leaner sites.',
    },
    'costs.warehouseHolding': {
      label: 'Holding at the warehouse',
      ...perUnitPeriod,
      hint: 'Counts only where the warehouse’s stock is limited.',
    },
    'costs.shortage': {
      label: 'Lost sale',
      unit: `${money} / unit`,
      hint: 'The margin and goodwill lost with each unit short.',
    },
    'transfers.fixed': {
      label: 'Fee for a transfer',
      unit: money,
      placeholder: '0',
      hint: 'The courier’s charge for turning up.',
    },
    'transfers.perDistance': {
      label: 'Transfer distance',
      ...perDistance,
      placeholder: '0',
      hint: 'Charged whatever is carried.',
    },
    'transfers.perUnitDistance': {
      label: 'Transfer load',
      ...perDistance,
      unit: `${money} / unit / ${distanceUnit}`,
      placeholder: '0',
      hint: 'Charged for each unit carried.',
    },
    'transfers.minQuantity': { label: 'Smallest transfer', unit: quantityUnit, placeholder: 'Any' },
    'transfers.maxDistance': { label: 'Longest transfer', ...distance },
    'vehicles.count': { label: 'Vehicles', unit: '', whole: true },
    'vehicles.capacity': { label: 'Each carries', unit: quantityUnit },
    'vehicles.fixedCost': { label: 'Cost of a route', unit: money, placeholder: '0' },
    'vehicles.perDistance': { label: 'Own driving cost', ...perDistance, placeholder: 'Usual' },
    'vehicles.maxDistance': { label: 'Longest route', ...distance },
    'vehicles.maxMinutes': { label: 'Longest shift', unit: 'min', placeholder: 'No limit' },
    'vehicles.speed': { label: 'Average speed', ...distance, unit: `${distanceUnit} / h`, placeholder: '' },
    'site.demandFactor': { label: 'Demand', ...percent, unit: '% of forecast' },
    'site.capacity': { label: 'Capacity', unit: quantityUnit },
    'site.stock': { label: 'Stock', unit: quantityUnit },
    'site.minStock': { label: 'Minimum stock', unit: quantityUnit },
    'site.holdingCost': { label: 'Holding', ...perUnitPeriod },
    'site.shortageCost': { label: 'Lost sale', unit: `${money} / unit` },
  };
}

export const policies = [
  {
    value: 'RISK',
    label: 'Weigh the risk',
    hint: 'Sets each delivery against the chance and the cost of running out. Recommended.',
  },
  {
    value: 'FORECAST',
    label: 'Trust the forecast',
    hint: 'Plans on average demand, and leaves surprises to transfers.',
  },
  {
    value: 'REORDER_POINT',
    label: 'Reorder point',
    hint: 'Refills a site once it runs low, as a spreadsheet would. A baseline to compare with.',
  },
] as const;

export const replenishments = [
  { value: 'MAX_LEVEL', label: 'Whatever quantity is best' },
  { value: 'ORDER_UP_TO', label: 'Always fill the site' },
] as const;

export const forecastMethods = [
  { value: '', label: 'As the approach suggests' },
  { value: 'AUTO', label: 'Learnt from your history' },
  { value: 'CROSTON', label: 'Croston' },
  { value: 'SBA', label: 'SBA' },
  { value: 'TSB', label: 'TSB' },
  { value: 'ADIDA', label: 'ADIDA' },
  { value: 'IMAPA', label: 'IMAPA' },
] as const;

export const otherSettingNames: Record<string, string> = {
  policy: 'Approach',
  replenishment: 'A delivery brings',
  forecastMethod: 'Forecast method',
  startsOn: 'First day',
  warehouseId: 'Warehouse',
  productId: 'Product',
  'vehicles.id': 'Name',
  'transfers.capped': 'Limit each transfer',
  'transfers.neverGive': 'Sites that never give',
  'site.closed': 'Closed',
  'site.openPeriods': 'Open periods',
};
