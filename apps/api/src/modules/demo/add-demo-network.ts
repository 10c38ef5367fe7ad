import { addPeriods, periodIndex } from '@tideover/forecast';
import { demoNetwork, type SettingsInput } from '@tideover/planner';
import type { Context } from '../../platform/context.ts';
import { fromDateColumn } from '../../platform/stored.ts';
import { createNetwork } from '../networks/change-network.ts';
import { upsertDemand } from '../networks/save-demand.ts';
import { createProduct } from '../networks/save-product.ts';
import { upsertSites } from '../networks/upsert-sites.ts';

const A_MONDAY = '2001-01-01';

/** Stores the generated network, with its history ending last week. */
export async function addDemoNetwork(
  tx: Context,
  teamId: string,
): Promise<{ networkId: string; settings: SettingsInput }> {
  const startsOn = addPeriods(A_MONDAY, 'week', periodIndex(A_MONDAY, 'week', fromDateColumn(new Date())));
  const { name, product, sites, demand, settings } = demoNetwork({ startsOn });
  const { id: networkId } = await createNetwork(tx, { teamId, name, period: 'WEEK' });
  await createProduct(tx, { ...product, networkId, externalId: product.id });
  await upsertSites(tx, {
    networkId,
    sites: sites.map(({ id, type, capacity, stock, ...place }) => ({
      ...place,
      externalId: id,
      kind: type === 'warehouse' ? 'WAREHOUSE' : 'CUSTOMER',
      stockPoint: { capacity, stock },
    })),
  });
  await upsertDemand(tx, { networkId, lines: demand });
  return { networkId, settings };
}
