import type { Demand, Prisma } from '@tideover/db';
import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { page, type Window } from '../../platform/graphql/page.ts';
import { invalid } from '../../platform/refusal.ts';
import { fromDateColumn, toDateColumn } from '../../platform/stored.ts';
import { stockPointById } from './find.ts';
import { archiveDemand, matchingDemand, upsertDemand } from './save-demand.ts';
import { NetworkType, StockPointType } from './types.ts';

const DemandType = builder.objectRef<Demand>('Demand').implement({
  description: 'What one site was asked for, of one product, on one date.',
  fields: (t) => ({
    stockPoint: t.field({
      type: StockPointType,
      description: 'The site and product.',
      resolve: (row, _args, ctx) => stockPointById.existing(ctx, row.stockPointId),
    }),
    date: t.expose('date', { type: 'Date', description: 'The date as it was given.' }),
    quantity: t.exposeFloat('quantity', {
      nullable: true,
      description: 'The sum of that date’s lines. A return is negative; null is unknown.',
    }),
  }),
});

/** A row's cursor joins the two parts of its key. */
function past({ where }: Window<'key'>): Prisma.DemandWhereInput {
  if (!where.key) return {};
  const [side, key] = 'gt' in where.key ? ['gt', where.key.gt] : ['lt', where.key.lt];
  const [stockPointId, day = ''] = key.split('/');
  const date = toDateColumn(day);
  if (Number.isNaN(date.getTime())) throw invalid('This is not a cursor.');
  return { OR: [{ stockPointId: { [side]: stockPointId } }, { stockPointId, date: { [side]: date } }] };
}

builder.objectField(NetworkType, 'demand', (t) =>
  t.connection(
    {
      type: DemandType,
      description: 'Its stored demand, by stock point and then date.',
      args: {
        siteId: t.arg.id({ description: 'Only this site’s.' }),
        productId: t.arg.id({ description: 'Only this product’s.' }),
        from: t.arg({ type: 'Date', description: 'The first date.' }),
        until: t.arg({ type: 'Date', description: 'The last date.' }),
        archived: t.arg.boolean({ description: 'List the archived rows instead.' }),
      },
      resolve(network, args, { db }) {
        const where = { ...matchingDemand(network.id, args), archivedAt: args.archived ? { not: null } : null };
        return page(args, {
          by: 'key',
          count: () => db.demand.count({ where }),
          async rows(window: Window<'key'>) {
            const orderBy = [{ stockPointId: window.orderBy.key }, { date: window.orderBy.key }];
            const rows = await db.demand.findMany({
              where: { AND: [where, past(window)] },
              orderBy,
              take: window.take,
            });
            return rows.map((row) => ({ ...row, key: `${row.stockPointId}/${fromDateColumn(row.date)}` }));
          },
        });
      },
    },
    { name: 'DemandConnection' },
    { name: 'DemandEdge' },
  ),
);

const DemandInput = builder.inputType('DemandInput', {
  description: 'A line of demand.',
  fields: (t) => ({
    site: t.string({ required: true, description: 'The customer’s external id.' }),
    product: t.string({ description: 'The product’s external id. Left out: the network’s only product.' }),
    date: t.field({ type: 'Date', required: true, description: 'Its date.' }),
    quantity: t.float({ required: true, description: 'How much. A return is negative.' }),
  }),
});

mutation('demandUpsert', {
  description: 'Creates or replaces the demand of each site, product and date named, all or nothing.',
  input: (t) => ({
    networkId: t.id({ required: true, description: 'The network.' }),
    lines: t.field({
      type: [DemandInput],
      required: true,
      description: 'Up to 50,000 lines. Those for one site, product and date are added up.',
    }),
  }),
  returns: { count: ['Int', 'How many rows were set.'] },
  run: async (ctx, input) => ({ count: await upsertDemand(ctx, input) }),
});

mutation('demandArchive', {
  description: 'Leaves demand out of forecasts, as if it had not happened. The rows are kept.',
  input: (t) => ({
    networkId: t.id({ required: true, description: 'The network.' }),
    siteId: t.id({ description: 'Only this site’s.' }),
    productId: t.id({ description: 'Only this product’s.' }),
    from: t.field({ type: 'Date', required: true, description: 'The first date.' }),
    until: t.field({ type: 'Date', required: true, description: 'The last date.' }),
    restore: t.boolean({ description: 'Bring the rows back instead.' }),
  }),
  returns: { count: ['Int', 'How many rows changed.'] },
  run: async (ctx, input) => ({ count: await archiveDemand(ctx, input) }),
});
