import type { Network } from '@tideover/db';
import { defaultSettings, type Settings } from '@tideover/planner';
import type { Context } from '../../platform/context.ts';
import { periodOf } from '../networks/load-history.ts';
import { buildCase } from './build-case.ts';
import { loadTerritory, type TerritoryChoice } from './load-territory.ts';

/** Settings drawn from a network's data. Where that lacks what a plan needs, the refusal says what. */
export async function drawSettings(ctx: Context, network: Network, choice: TerritoryChoice): Promise<Settings> {
  return defaultSettings(buildCase(await loadTerritory(ctx, network, choice), { sites: [] }, 1), periodOf(network));
}
