export const SITE_FIELDS = {
  externalId: 'Its id in your own files and systems. It is text: 007 and 7 are two sites.',
  lat: 'Latitude in degrees.',
  lon: 'Longitude in degrees.',
  x: 'Its place on a plane, for networks without latitude and longitude.',
  y: 'Its place on a plane, with `x`.',
  serviceMinutes: 'How long a stop here takes.',
  openPeriods:
    'The periods, counted from 1 at `openFrom`, in which it takes deliveries. Null means all. A new list does not keep the old `openFrom` and `openCycle`.',
  openFrom: 'A day in period 1 of `openPeriods`. Null means the start of the next plan, whose approval fills it in.',
  openCycle:
    'After how many periods `openPeriods` repeats. Null means the horizon of the next plan, or the last listed period if later; its approval fills it in.',
  warehouseId: 'The warehouse that this customer is assigned to. Null means the nearest.',
};

export const STOCK_FIELDS = {
  capacity: 'The most that a customer can hold. Without it the customer cannot be planned.',
  stock: 'What is there now. At a warehouse, null means unlimited.',
  minStock: 'The least that should be left at the end of a period.',
  holdingCost: 'The cost of a unit held for a period, in place of the scenario’s.',
  shortageCost: 'The cost of a unit of demand lost, in place of the scenario’s.',
  packSize: 'Deliveries are whole multiples of this.',
  minDrop: 'The smallest delivery.',
  inflow: 'What reaches a warehouse in each period.',
  statedRate: 'Mean demand in a period, for a customer with no history.',
};
