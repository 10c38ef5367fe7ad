import type { Schedule } from '../schedules/scheduler.ts';

export interface Shipment {
  from: number;
  to: number;
  quantity: number;
}

/** Decides how much goes where, once a move has decided the visits. */
export interface Quantities {
  /** Holding, shortage and transfers. */
  readonly cost: number;
  /** What is charged for breaking the rules on stock. It is 0 only when none is broken. */
  readonly penalty: number;
  /** Whether it can find quantities for visits that no scheduler has chosen. */
  readonly takesAnyVisits: boolean;
  /** What one more unit of room on the route would save. */
  worthOfRoom(route: number): number;
  /** Roughly how much of the route's load could go another way. */
  give(route: number): number;
  /** Takes note of the schedule that a customer has just been given. */
  adopt(site: number, schedule: Schedule): void;
  /**
   * Sets the best quantities after the changes that the routes have recorded. It may give up and return false as soon
   * as its cost and penalty, with the price of overloads, are sure to exceed `limit`. The move must then be undone.
   */
  settle(limit: number): boolean;
  /** The price of an overload has changed. `settle` must follow. */
  reprice(): void;
  /** In the order in which they must happen. */
  transfers(period: number): Shipment[];
}
