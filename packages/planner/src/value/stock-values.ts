import type { Network } from '../case/network.ts';
import { TUNING } from '../tuning.ts';
import { guessedHabits, habitsOf, type SiteHabits } from './habits.ts';
import { ALL_LOST, shortfallOutcomes } from './shortfall-outcomes.ts';
import type { SiteModel } from './site-model.ts';
import { SiteValue } from './site-value.ts';

/**
 * What stock is worth at each site. With transfers, that depends on how its neighbours are stocked, which depends on
 * their own values, so each of a few passes starts from the habits that the last one found. Transfers are made when
 * they pay at `shortagePrices`, and what is still lost is charged at `charges`.
 */
export function stockValues(
  network: Network,
  models: readonly SiteModel[],
  shortagePrices: Float64Array,
  charges: Float64Array,
  refinements = TUNING.passes!,
): SiteValue[] {
  if (!network.settings.transfers) return models.map((model, i) => new SiteValue(model, ALL_LOST, charges[i]!));
  const valuesWith = (habits: readonly SiteHabits[]): SiteValue[] =>
    shortfallOutcomes(network, models, habits, shortagePrices).map(
      (outcome, i) => new SiteValue(models[i]!, outcome, charges[i]!),
    );
  let values = valuesWith(models.map(guessedHabits));
  for (let pass = 0; pass < refinements; pass++) values = valuesWith(values.map(habitsOf));
  return values;
}
