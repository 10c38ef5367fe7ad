import { type Distribution, forecastDemand, type Method } from '@tideover/forecast';
import { InputError } from '@tideover/solver';
import type { Case } from '../model/case.ts';
import type { Settings } from '../model/settings.ts';

export interface SiteDemand {
  /** One for each planned period. */
  periods: Distribution[];
  /** An ordinary period after the plan. */
  usual: Distribution;
}

export function forecastSites({ sites, startsOn }: Case, { period, horizon }: Settings, method?: Method): SiteDemand[] {
  try {
    return forecastDemand(sites, { period, startsOn, horizon, method });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      error.message.replace(/^Series (\d+)/, (_, number: string) => `Site ${sites[Number(number) - 1]!.id}`),
    );
  }
}

/** The mean of a demand that is not zero, or 0 if there never is one. */
export function typicalOrder(demand: Distribution): number {
  return demand.mean > 0 ? demand.mean / demand.chanceAbove(0) : 0;
}
