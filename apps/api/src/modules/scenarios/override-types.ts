import { builder } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import { siteById } from '../networks/find.ts';
import { SiteType } from '../networks/types.ts';
import type { Overrides, SiteOverride } from './overrides.ts';

const AMOUNTS = {
  capacity: 'In place of its capacity. Stock above it is left out.',
  stock: 'In place of its stock.',
  minStock: 'In place of its minimum stock.',
  holdingCost: 'In place of its holding cost.',
  shortageCost: 'In place of its shortage cost.',
  demandFactor: 'Scales its forecast, on top of the scenario’s factor: 1.2 is 20% more.',
};
const SITE = {
  type: 'What a scenario assumes about one site.',
  closed: 'Leaves the customer, and its demand, out of the plan.',
  openPeriods: 'In place of its calendar: the scenario’s periods, counted from 1, in which it takes deliveries.',
};
const ALL = {
  type: 'What a scenario assumes about its network, without changing it.',
  demandFactor: 'Scales every forecast: 1.2 is 20% more.',
  sites: 'Assumptions about single sites.',
};

const SiteOverrideType = builder.objectRef<SiteOverride>('SiteOverride').implement({
  description: SITE.type,
  fields: (t) => ({
    site: t.field({
      type: SiteType,
      description: 'The site.',
      resolve: ({ siteId }, _args, ctx) => siteById.existing(ctx, siteId),
    }),
    closed: t.boolean({ description: SITE.closed, resolve: ({ closed }) => closed ?? false }),
    openPeriods: t.exposeIntList('openPeriods', { nullable: true, description: SITE.openPeriods }),
    ...mapFields(AMOUNTS, (key, description) => t.exposeFloat(key, { nullable: true, description })),
  }),
});

const SiteOverrideInput = builder.inputType('SiteOverrideInput', {
  description: SITE.type,
  fields: (t) => ({
    siteId: t.id({ required: true, description: 'The site.' }),
    closed: t.boolean({ description: SITE.closed }),
    openPeriods: t.intList({ description: SITE.openPeriods }),
    ...mapFields(AMOUNTS, (_key, description) => t.float({ description })),
  }),
});

export const OverridesType = builder.objectRef<Overrides>('Overrides').implement({
  description: ALL.type,
  fields: (t) => ({
    demandFactor: t.exposeFloat('demandFactor', { nullable: true, description: ALL.demandFactor }),
    sites: t.expose('sites', { type: [SiteOverrideType], description: ALL.sites }),
  }),
});

export const OverridesInput = builder.inputType('OverridesInput', {
  description: ALL.type,
  fields: (t) => ({
    demandFactor: t.float({ description: ALL.demandFactor }),
    sites: t.field({ type: [SiteOverrideInput], description: ALL.sites }),
  }),
});
