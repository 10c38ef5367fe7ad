import type { CostParts, Outlook, Range, SiteOutlook, SitePeriodOutlook } from '@tideover/planner';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import { PlanSiteType, within, type Within } from './route-types.ts';

export const COST_PARTS = {
  total: 'The sum of the parts.',
  routing: 'Vehicles, distance and stops.',
  holding: 'Stock held at customers and the warehouse.',
  transfers: 'Stock moved between customers.',
  shortage: 'Demand lost.',
};

export const CostType = builder.objectRef<CostParts>('Cost').implement({
  description: 'A cost and its parts.',
  fields: (t) => mapFields(COST_PARTS, (key, description) => t.exposeFloat(key, { description })),
});

const RangeType = builder.objectRef<Range>('Range').implement({
  description: 'Where a figure lies in eight of ten simulated futures.',
  fields: (t) => ({
    low: t.exposeFloat('low', { description: 'Its 10th percentile.' }),
    high: t.exposeFloat('high', { description: 'Its 90th percentile.' }),
  }),
});

const CostRangeType = builder.objectRef<Outlook['costRange']>('CostRange').implement({
  description: 'The range of a cost and of its parts.',
  fields: (t) => mapFields(COST_PARTS, (key, description) => t.expose(key, { type: RangeType, description })),
});

const SITE_PERIOD = {
  demand: 'Mean demand.',
  stock: 'Mean closing stock.',
  stockLow: 'The 10th percentile of closing stock.',
  stockHigh: 'The 90th percentile of closing stock.',
  runOutChance: 'The chance that demand has outrun its own stock by the end of this period, before transfers.',
  shortfallChance: 'The chance that this period’s demand is more than it has, before transfers.',
};

const SitePeriodOutlookType = builder.objectRef<SitePeriodOutlook>('SitePeriodOutlook').implement({
  description: 'What to expect at one site in one period.',
  fields: (t) => mapFields(SITE_PERIOD, (key, description) => t.exposeFloat(key, { description })),
});

const SITE = {
  runOutChance: 'The chance that demand outruns its own stock at some time, before transfers.',
  lostSaleChance: 'The chance that it loses a sale even after transfers.',
  expectedLost: 'Mean units lost.',
};

const SiteOutlookType = builder.objectRef<Within<SiteOutlook>>('SiteOutlook').implement({
  description: 'What to expect at one site over a plan.',
  fields: (t) => ({
    site: t.field({ type: PlanSiteType, description: 'The site.', resolve: ({ view, site }) => view.site(site)! }),
    ...mapFields(SITE, (key, description) => t.exposeFloat(key, { description })),
    leftOutReason: t.exposeString('leftOutReason', {
      nullable: true,
      description: 'For a site at risk that gets nothing in the first period: why not.',
    }),
    periods: t.expose('periods', { type: [SitePeriodOutlookType], description: 'Period by period.' }),
  }),
});

const LikelyTransferType = builder.objectRef<Within<Outlook['likelyTransfers'][number]>>('LikelyTransfer').implement({
  description: 'A transfer that real demand may call for.',
  fields: (t) => ({
    period: t.exposeInt('period', { description: 'Counted from 1.' }),
    from: t.field({ type: PlanSiteType, description: 'The sender.', resolve: ({ view, from }) => view.site(from)! }),
    to: t.field({ type: PlanSiteType, description: 'The receiver.', resolve: ({ view, to }) => view.site(to)! }),
    chance: t.exposeFloat('chance', { description: 'The share of simulated futures in which it is made.' }),
    quantity: t.exposeFloat('quantity', { description: 'Its mean quantity when it is made.' }),
  }),
});

const TOTALS = {
  fillRate: 'The share of demand served.',
  closingStock: 'Mean stock over all customers after the last period.',
  transferCount: 'The mean number of transfers.',
  distance: 'The km of all routes.',
  loadUse: 'Load over the capacity of the vehicles that drive.',
};

export const OutlookType = builder.objectRef<Within<Outlook>>('Outlook').implement({
  description: 'What to expect of a plan, from running it against sampled demand with transfers.',
  fields: (t) => ({
    paths: t.exposeInt('paths', { description: 'How many futures were simulated.' }),
    costRange: t.expose('costRange', { type: CostRangeType, description: 'How far the cost may stray.' }),
    fillRateRange: t.expose('fillRateRange', { type: RangeType, description: 'How far the fill rate may stray.' }),
    ...mapFields(TOTALS, (key, description) => t.exposeFloat(key, { description })),
    sites: t.field({
      type: [SiteOutlookType],
      description: 'Customer by customer.',
      resolve: ({ view, sites }) => within(view, sites),
    }),
    likelyTransfers: t.field({
      type: [LikelyTransferType],
      description: 'Each period’s likeliest transfers, likeliest first.',
      resolve: ({ view, likelyTransfers = [] }) => within(view, likelyTransfers),
    }),
  }),
});
