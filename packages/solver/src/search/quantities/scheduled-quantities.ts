import type { Quantities } from './quantities.ts';
import { ScheduleCosts } from './schedule-costs.ts';

/** Leaves each quantity as its customer's schedule set it. */
export class ScheduledQuantities extends ScheduleCosts implements Quantities {
  worthOfRoom(): number {
    return 0;
  }

  give(): number {
    return 0;
  }

  settle(): boolean {
    return true;
  }

  reprice(): void {}
}
