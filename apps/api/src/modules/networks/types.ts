import { Period, SiteKind, type Network, type Product, type Site, type StockPoint } from '@tideover/db';
import { batchedList } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields, queryById } from '../../platform/graphql/fields.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { teamById } from '../teams/find.ts';
import { TeamType } from '../teams/types.ts';
import { servingWarehouse } from './choose.ts';
import {
  networkById,
  networks,
  productById,
  products,
  productsOfNetwork,
  siteById,
  sites,
  stockPointsOfSite,
  warehousesOfNetwork,
} from './find.ts';
import { SITE_FIELDS, STOCK_FIELDS } from './field-descriptions.ts';
import { preloadSites, stockPointOf } from './preload-sites.ts';
import { calendarOf } from './site-calendar.ts';

export const PeriodType = builder.enumType('Period', {
  description: 'The step in which a network is forecast and planned.',
  values: Object.values(Period),
});

export const SiteKindType = builder.enumType('SiteKind', {
  description: 'Whether a site sends deliveries or takes them.',
  values: Object.values(SiteKind),
});

export const NetworkType = builder.objectRef<Network>('Network');
export const SiteType = builder.objectRef<Site>('Site');
export const ProductType = builder.objectRef<Product>('Product');
export const StockPointType = builder.objectRef<StockPoint>('StockPoint');

NetworkType.implement({
  description: 'Warehouses, customers and products, with their stock and history.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    period: t.expose('period', { type: PeriodType, description: 'The step in which it is planned.' }),
    revision: t.exposeInt('revision', { description: 'Rises with every change to its data.' }),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true, description: 'When it was archived.' }),
    team: t.field({
      type: TeamType,
      description: 'Its team.',
      resolve: (network, _args, ctx) => teamById.existing(ctx, network.teamId),
    }),
    warehouses: t.field({
      type: [SiteType],
      description: 'Its warehouses that are not archived.',
      resolve: (network, _args, ctx) => warehousesOfNetwork(ctx, network.id),
    }),
    products: t.field({
      type: [ProductType],
      description: 'Its products.',
      args: { archived: t.arg.boolean({ description: 'List the archived ones instead.' }) },
      resolve: async (network, { archived }, ctx) =>
        (await productsOfNetwork(ctx, network.id)).filter((product) => !product.archivedAt === !archived),
    }),
    sites: t.connection(
      {
        type: SiteType,
        description: 'Its sites, by external id.',
        args: {
          kind: t.arg({ type: SiteKindType, description: 'Only warehouses, or only customers.' }),
          externalId: t.arg.string({ description: 'Only the site with this id.' }),
          archived: t.arg.boolean({ description: 'List the archived ones instead.' }),
        },
        async resolve({ id }, { kind, externalId, archived, ...args }, ctx, info) {
          const page = await pageOf(
            args,
            ctx.db.site,
            {
              networkId: id,
              kind: kind ?? undefined,
              externalId: externalId ?? undefined,
              archivedAt: archived ? { not: null } : null,
            },
            'externalId',
          );
          await preloadSites(
            ctx,
            page.edges.map(({ node }) => node),
            info,
          );
          return page;
        },
      },
      { name: 'SiteConnection' },
      { name: 'SiteEdge' },
    ),
  }),
});

SiteType.implement({
  description: 'A warehouse or a customer.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    externalId: t.exposeString('externalId', { description: SITE_FIELDS.externalId }),
    name: t.exposeString('name', { description: 'Its name.' }),
    kind: t.expose('kind', { type: SiteKindType, description: 'Warehouse or customer.' }),
    lat: t.exposeFloat('lat', { nullable: true, description: SITE_FIELDS.lat }),
    lon: t.exposeFloat('lon', { nullable: true, description: SITE_FIELDS.lon }),
    x: t.exposeFloat('x', { nullable: true, description: SITE_FIELDS.x }),
    y: t.exposeFloat('y', { nullable: true, description: SITE_FIELDS.y }),
    serviceMinutes: t.exposeFloat('serviceMinutes', { nullable: true, description: SITE_FIELDS.serviceMinutes }),
    openPeriods: t.intList({
      nullable: true,
      description: SITE_FIELDS.openPeriods,
      resolve: (site) => calendarOf(site).openPeriods,
    }),
    openFrom: t.field({
      type: 'Date',
      nullable: true,
      description: SITE_FIELDS.openFrom,
      resolve: (site) => calendarOf(site).openFrom,
    }),
    openCycle: t.int({
      nullable: true,
      description: SITE_FIELDS.openCycle,
      resolve: (site) => calendarOf(site).openCycle,
    }),
    version: t.exposeInt('version', { description: 'Rises with each change to it or its stock points.' }),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true, description: 'When it was archived.' }),
    network: t.field({
      type: NetworkType,
      description: 'Its network.',
      resolve: (site, _args, ctx) => networkById.existing(ctx, site.networkId),
    }),
    assignedWarehouseId: t.exposeID('warehouseId', { nullable: true, description: SITE_FIELDS.warehouseId }),
    warehouse: t.field({
      type: SiteType,
      nullable: true,
      description: 'The warehouse that serves this customer: the one assigned, else the nearest.',
      resolve: async (site, _args, ctx) =>
        site.kind === 'CUSTOMER' ? servingWarehouse(site, await warehousesOfNetwork(ctx, site.networkId)) : null,
    }),
    stockPoints: t.field({
      type: [StockPointType],
      description: 'What it holds, product by product.',
      resolve: (site, _args, ctx) => stockPointsOfSite(ctx, site.id),
    }),
    stockPoint: t.field({
      type: StockPointType,
      nullable: true,
      description: 'What it holds of one product.',
      args: { productId: t.arg.id({ description: 'Left out: its first product.' }) },
      resolve: (site, { productId }, ctx) => stockPointOf(ctx, site, productId),
    }),
  }),
});

ProductType.implement({
  description: 'Something that is stocked and delivered.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    externalId: t.exposeString('externalId', { description: 'Its id in your own files and systems.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    unit: t.exposeString('unit', { description: 'What its quantities count, such as litres.' }),
    version: t.exposeInt('version', { description: 'Rises with each change.' }),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true, description: 'When it was archived.' }),
  }),
});

StockPointType.implement({
  description: 'One product at one site.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    site: t.field({
      type: SiteType,
      description: 'Where it is held.',
      resolve: (point, _args, ctx) => siteById.existing(ctx, point.siteId),
    }),
    product: t.field({
      type: ProductType,
      description: 'What is held.',
      resolve: (point, _args, ctx) => productById.existing(ctx, point.productId),
    }),
    ...mapFields(STOCK_FIELDS, (key, description) => t.exposeFloat(key, { nullable: true, description })),
  }),
});

const networksOfTeam = batchedList(
  (db, ids) => db.network.findMany({ where: { teamId: { in: ids } }, orderBy: { id: 'asc' } }),
  (network) => network.teamId,
);

builder.objectField(TeamType, 'networks', (t) =>
  t.field({
    type: [NetworkType],
    description: 'Its networks, oldest first.',
    args: { archived: t.arg.boolean({ description: 'List the archived ones instead.' }) },
    resolve: async (team, { archived }, ctx) =>
      (await networksOfTeam(ctx, team.id)).filter((network) => !network.archivedAt === !archived),
  }),
);

queryById('network', NetworkType, networks);
queryById('site', SiteType, sites);
queryById('product', ProductType, products);
