import type { Plan, StockPoint } from '@tideover/db';
import type { DatedStop } from '@tideover/planner';
import { batchedBy } from '../../platform/batched.ts';
import type { Context } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { toDateColumn } from '../../platform/stored.ts';
import { servingWarehouse } from '../networks/choose.ts';
import { siteById, warehousesOfNetwork } from '../networks/find.ts';
import { StockPointType } from '../networks/types.ts';
import { STUDY_DRAFTS } from '../plans/find.ts';
import { viewOf } from '../plans/plan-content.ts';
import { PlanType } from '../plans/types.ts';
import { productForecast } from './product-forecast.ts';

type Delivery = DatedStop & { period: number; startsOn: string };

interface NextDeliveries {
  plan: Plan;
  deliveries: Delivery[];
}

/** The plan that speaks for a warehouse and product from a date on: the approved one, or else the newest. */
const leadingPlan = batchedBy(
  (db, keys) =>
    Promise.all(
      keys.map(async (key) => {
        const [warehouseId, productId, from] = key.split('/');
        const where = { case: { warehouseId, productId }, endsOn: { gte: toDateColumn(from!) } };
        const plan =
          (await db.plan.findFirst({ where: { ...where, status: 'APPROVED' }, orderBy: { startsOn: 'asc' } })) ??
          (await db.plan.findFirst({
            where: { ...where, status: { not: 'SUPERSEDED' }, scenario: { archivedAt: null }, NOT: STUDY_DRAFTS },
            orderBy: { id: 'desc' },
          }));
        return { key, plan };
      }),
    ),
  ({ key }) => key,
);

async function nextDeliveries(ctx: Context, { siteId, productId }: StockPoint): Promise<NextDeliveries | null> {
  const site = await siteById.existing(ctx, siteId);
  const warehouse = servingWarehouse(site, await warehousesOfNetwork(ctx, site.networkId));
  if (site.kind !== 'CUSTOMER' || !warehouse) return null;
  const from = (await productForecast(ctx, productId))?.span.nextStartsOn ?? '0001-01-01';
  const { plan } = await leadingPlan.existing(ctx, `${warehouse.id}/${productId}/${from}`);
  if (!plan) return null;

  const { content, outline } = await viewOf(ctx, plan);
  // The plan knows the site by the external id that it had then.
  const externalId = outline.sites.find(({ id }) => id === siteId)?.externalId;
  const deliveries = content.periods.flatMap(({ startsOn, routes }, index) =>
    startsOn < from
      ? []
      : routes
          .flatMap(({ stops }) => stops.filter((stop) => stop.site === externalId))
          .map((stop) => ({ ...stop, period: index + 1, startsOn })),
  );
  return { plan, deliveries };
}

const DeliveryType = builder.objectRef<Delivery>('NextDelivery').implement({
  description: 'A stop that a plan makes at one site.',
  fields: (t) => ({
    period: t.exposeInt('period', { description: 'The plan’s period, counted from 1.' }),
    startsOn: t.expose('startsOn', { type: 'Date', description: 'The first day of that period.' }),
    quantity: t.exposeFloat('quantity', { description: 'Firm in the plan’s first period, and expected later.' }),
    fillTo: t.exposeFloat('fillTo', {
      nullable: true,
      description: 'The level that a later stop brings the stock up to.',
    }),
    reason: t.exposeString('reason', { description: 'Why the stop is made.' }),
  }),
});

const NextDeliveriesType = builder.objectRef<NextDeliveries>('NextDeliveries').implement({
  description: 'What a plan still has to bring to one site.',
  fields: (t) => ({
    plan: t.expose('plan', { type: PlanType, description: 'The approved plan, or else the newest.' }),
    deliveries: t.expose('deliveries', { type: [DeliveryType], description: 'Earliest first.' }),
  }),
});

builder.objectField(StockPointType, 'nextDeliveries', (t) =>
  t.field({
    type: NextDeliveriesType,
    nullable: true,
    description: 'Null at a warehouse, and when no plan reaches past the history.',
    resolve: (stockPoint, _args, ctx) => nextDeliveries(ctx, stockPoint),
  }),
);
