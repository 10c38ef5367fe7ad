import { defaultSettings } from '@tideover/planner';
import { builder } from '../../platform/graphql/builder.ts';
import { Refusal } from '../../platform/refusal.ts';
import { periodOf } from '../networks/load-history.ts';
import { NetworkType } from '../networks/types.ts';
import { buildCase } from './build-case.ts';
import { loadTerritory } from './load-territory.ts';
import { SettingsType } from './settings-types.ts';

builder.objectField(NetworkType, 'defaultSettings', (t) =>
  t.field({
    type: SettingsType,
    nullable: true,
    description: 'Settings drawn from its data, for a first scenario. Null until it has what a plan needs.',
    args: {
      warehouseId: t.arg.id({ description: 'Needed only if it has several.' }),
      productId: t.arg.id({ description: 'Needed only if it has several.' }),
    },
    async resolve(network, choice, ctx) {
      try {
        const territory = await loadTerritory(ctx, network, choice);
        return defaultSettings(buildCase(territory, { sites: [] }, 1), periodOf(network));
      } catch (error) {
        if (error instanceof Refusal) return null;
        throw error;
      }
    },
  }),
);
