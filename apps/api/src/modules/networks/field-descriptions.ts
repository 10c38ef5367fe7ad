export const SITE_FIELDS = {
  externalId: 'Its id in your own files and systems. It is text: 007 and 7 are two sites.',
  lat: 'Latitude in degrees.',
  lon: 'Longitude in degrees.',
  x: 'Its place on a plane, for networks without latitude and longitude.',
  y: 'Its place on a plane, with `x`.',
  serviceMinutes: 'How long a stop here takes.',
  openPeriods: 'The planned periods, counted from 1, in which it takes deliveries. Null means all.',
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
