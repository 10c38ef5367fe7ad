import type { Offers } from './offers.ts';

export const NO_VISIT = -1;

/** One customer's visits over the whole horizon. */
export class Schedule {
  /** By period: the offer taken, or `NO_VISIT`. */
  readonly offer: Int32Array;
  readonly quantity: Float64Array;
  /** Holding and shortage, less the holding that its deliveries save the warehouse. */
  cost = 0;
  /** Whether units may move freely between its visits, within the limits of its stock. */
  flexible = false;

  constructor(periods: number) {
    this.offer = new Int32Array(periods);
    this.quantity = new Float64Array(periods);
  }
}

/** The one question that the search asks a customer. */
export interface Scheduler {
  /** Writes the customer's cheapest schedule at these offers. False if it has none. */
  best(site: number, offers: Offers, schedule: Schedule): boolean;
}
