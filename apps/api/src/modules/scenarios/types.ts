import type { Scenario } from '@tideover/db';
import type { Settings } from '@tideover/planner';
import { builder } from '../../platform/graphql/builder.ts';
import { queryById } from '../../platform/graphql/fields.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { Refusal } from '../../platform/refusal.ts';
import { fromJson } from '../../platform/stored.ts';
import { networkById, productById, siteById } from '../networks/find.ts';
import { NetworkType, ProductType, SiteType } from '../networks/types.ts';
import { drawSettings } from './default-settings.ts';
import { differences, type Difference } from './differences.ts';
import { scenarioById, scenarios } from './find.ts';
import { OverridesType } from './override-types.ts';
import { overridesOf } from './overrides.ts';
import { SettingsType } from './settings-types.ts';

const DifferenceType = builder.objectRef<Difference>('ScenarioDifference').implement({
  description: 'One input in which a scenario differs from its parent.',
  fields: (t) => ({
    field: t.exposeString('field', { description: 'Its path, such as `vehicles.0.capacity` or `demandFactor`.' }),
    site: t.field({
      type: SiteType,
      nullable: true,
      description: 'The site, where the input is one of its overrides.',
      resolve: ({ siteId }, _args, ctx) => siteById(ctx, siteId),
    }),
    before: t.exposeString('before', { nullable: true, description: 'The parent’s value, if it has one.' }),
    after: t.exposeString('after', { nullable: true, description: 'This scenario’s value, if it has one.' }),
  }),
});

export const ScenarioType = builder.objectRef<Scenario>('Scenario');

ScenarioType.implement({
  description: 'Settings and assumptions under which one product is planned from one warehouse.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    notes: t.exposeString('notes', { description: 'What it is for.' }),
    version: t.exposeInt('version', { description: 'Rises with each change.' }),
    startsOn: t.expose('startsOn', {
      type: 'Date',
      nullable: true,
      description: 'The first planned period. Null means the one after the history ends.',
    }),
    settings: t.field({
      type: SettingsType,
      description: 'How it is planned.',
      resolve: (scenario) => fromJson<Settings>(scenario.settings),
    }),
    overrides: t.field({ type: OverridesType, description: 'What it assumes.', resolve: overridesOf }),
    network: t.field({
      type: NetworkType,
      description: 'Its network.',
      resolve: (scenario, _args, ctx) => networkById.existing(ctx, scenario.networkId),
    }),
    warehouse: t.field({
      type: SiteType,
      nullable: true,
      description: 'Where deliveries start. Null if the network had none yet: then its only one is used.',
      resolve: (scenario, _args, ctx) => siteById(ctx, scenario.warehouseId),
    }),
    product: t.field({
      type: ProductType,
      nullable: true,
      description: 'What is planned. Null if the network had none yet: then its only one is used.',
      resolve: (scenario, _args, ctx) => productById(ctx, scenario.productId),
    }),
    parent: t.field({
      type: ScenarioType,
      nullable: true,
      description: 'The scenario it was forked from.',
      resolve: (scenario, _args, ctx) => scenarioById(ctx, scenario.parentId),
    }),
    differences: t.field({
      type: [DifferenceType],
      description: 'How it differs from its parent now.',
      async resolve(scenario, _args, ctx) {
        const parent = await scenarioById(ctx, scenario.parentId);
        return parent ? differences(parent, scenario) : [];
      },
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it last changed.' }),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true, description: 'When it was archived.' }),
  }),
});

builder.objectField(NetworkType, 'scenarios', (t) =>
  t.connection(
    {
      type: ScenarioType,
      description: 'Its scenarios, newest first.',
      args: { archived: t.arg.boolean({ description: 'List the archived ones instead.' }) },
      resolve: ({ id }, args, { db }) =>
        pageOf(
          args,
          db.scenario,
          { networkId: id, inStudy: false, archivedAt: args.archived ? { not: null } : null },
          'id',
          'desc',
        ),
    },
    { name: 'ScenarioConnection' },
    { name: 'ScenarioEdge' },
  ),
);

builder.objectField(NetworkType, 'defaultSettings', (t) =>
  t.field({
    type: SettingsType,
    nullable: true,
    description: 'Settings drawn from its data, for a first scenario. Null until it has what a plan needs.',
    args: {
      warehouseId: t.arg.id({ description: 'Needed only if it has several.' }),
      productId: t.arg.id({ description: 'Needed only if it has several.' }),
    },
    resolve: (network, choice, ctx) =>
      drawSettings(ctx, network, choice).catch((error: unknown) => {
        if (error instanceof Refusal) return null;
        throw error;
      }),
  }),
);

queryById('scenario', ScenarioType, scenarios);
