import type { InputFieldRef } from '@pothos/core';
import { SiteKind } from '@tideover/db';
import { builder, type SchemaTypes } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import { mutation, type InputBuilder } from '../../platform/graphql/mutation.ts';
import { SITE_FIELDS, STOCK_FIELDS } from './field-descriptions.ts';
import { archiveSite, createSite, updateSite } from './save-site.ts';
import type { SiteChanges } from './site-rules.ts';
import { SiteKindType, SiteType } from './types.ts';
import { upsertSites } from './upsert-sites.ts';

const StockPointInput = builder.inputType('StockPointInput', {
  description: 'What a site holds of one product. A field left out stays as it is; null clears it.',
  fields: (t) => ({
    productId: t.id({ description: 'Left out: the network’s only product.' }),
    ...mapFields(STOCK_FIELDS, (_key, description) => t.float({ description })),
  }),
});

type SharedFields = { [Key in Exclude<keyof SiteChanges, 'externalId'>]: InputFieldRef<SchemaTypes, SiteChanges[Key]> };

function sharedFields(t: InputBuilder): SharedFields {
  return {
    name: t.string({ description: 'Its name. A new site without one takes its external id.' }),
    lat: t.float({ description: SITE_FIELDS.lat }),
    lon: t.float({ description: SITE_FIELDS.lon }),
    x: t.float({ description: SITE_FIELDS.x }),
    y: t.float({ description: SITE_FIELDS.y }),
    serviceMinutes: t.float({ description: SITE_FIELDS.serviceMinutes }),
    openPeriods: t.intList({ description: SITE_FIELDS.openPeriods }),
    openFrom: t.field({ type: 'Date', description: SITE_FIELDS.openFrom }),
    openCycle: t.int({ description: SITE_FIELDS.openCycle }),
    warehouseId: t.id({ description: SITE_FIELDS.warehouseId }),
    stockPoint: t.field({ type: StockPointInput, description: 'What it holds of one product.' }),
  };
}

for (const kind of Object.values(SiteKind)) {
  const noun = kind.toLowerCase();

  mutation(`${noun}Create`, {
    description: `Adds a ${noun} to a network.`,
    input: (t) => ({
      networkId: t.id({ required: true, description: 'The network.' }),
      externalId: t.string({ required: true, description: SITE_FIELDS.externalId }),
      ...sharedFields(t),
    }),
    returns: { site: [SiteType, `The new ${noun}.`] },
    run: async (ctx, input) => ({ site: await createSite(ctx, kind, input) }),
  });

  mutation(`${noun}Update`, {
    description: `Changes a ${noun}. A field left out stays as it is; null clears it.`,
    input: (t) => ({
      siteId: t.id({ required: true, description: `The ${noun}.` }),
      version: t.int({ description: 'The version you read. Any other is a CONFLICT.' }),
      externalId: t.string({ description: SITE_FIELDS.externalId }),
      ...sharedFields(t),
    }),
    returns: { site: [SiteType, `The changed ${noun}.`] },
    run: async (ctx, input) => ({ site: await updateSite(ctx, kind, input) }),
  });

  mutation(`${noun}Archive`, {
    description: `Takes a ${noun} out of planning. Its history and past plans are kept.`,
    input: (t) => ({
      siteId: t.id({ required: true, description: `The ${noun}.` }),
      restore: t.boolean({ description: 'Bring it back instead.' }),
    }),
    returns: { site: [SiteType, `The ${noun}.`] },
    run: async (ctx, input) => ({ site: await archiveSite(ctx, kind, input) }),
  });
}

const SiteInput = builder.inputType('SiteInput', {
  description: 'A site to add or change. A field left out stays as it is; null clears it.',
  fields: (t) => ({
    externalId: t.string({ required: true, description: SITE_FIELDS.externalId }),
    kind: t.field({ type: SiteKindType, description: 'A new site without one is a customer.' }),
    ...sharedFields(t),
  }),
});

mutation('sitesUpsert', {
  description: 'Adds or changes up to 5,000 sites by external id, all or nothing.',
  input: (t) => ({
    networkId: t.id({ required: true, description: 'The network.' }),
    sites: t.field({ type: [SiteInput], required: true, description: 'The sites.' }),
  }),
  returns: { sites: [[SiteType], 'The sites, in the order given.'] },
  run: async (ctx, input) => ({ sites: await upsertSites(ctx, input) }),
});
