import type { ComparisonEntry, DeliveryChange, Difference } from '@tideover/planner';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import type { OutlineSite } from '../scenarios/freeze-case.ts';
import { comparePlans, type ComparedVersion, type PlanComparison } from './compare-plans.ts';
import { COST_PARTS, CostType } from './outlook-types.ts';
import { PlanSiteType } from './route-types.ts';
import { PlanType } from './types.ts';
import { PlanVersionType } from './version-types.ts';

const INTERVAL = {
  mean: 'The mean over the simulated futures.',
  low: 'The lower end of its 95% confidence interval.',
  high: 'The upper end. If 0 lies between the ends, the difference may be luck.',
};

const DifferenceType = builder.objectRef<Difference>('Difference').implement({
  description: 'A figure of one plan less that of the first, on the same demand.',
  fields: (t) => mapFields(INTERVAL, (key, description) => t.exposeFloat(key, { description })),
});

const PlanDifferenceType = builder.objectRef<ComparisonEntry['difference']>('PlanDifference').implement({
  description: 'How a plan’s cost and service differ from the first plan’s.',
  fields: (t) =>
    mapFields({ ...COST_PARTS, fillRate: 'The share of demand served.' }, (key, description) =>
      t.expose(key, { type: DifferenceType, description }),
    ),
});

const DeliveryChangeKindType = builder.enumType('DeliveryChangeKind', {
  description: 'How a delivery differs from the first plan.',
  values: {
    ADDED: { value: 'added', description: 'Only this plan makes it.' },
    DROPPED: { value: 'dropped', description: 'Only the first plan makes it.' },
    MOVED: { value: 'moved', description: 'It is made in another period.' },
    RESIZED: { value: 'resized', description: 'It brings another quantity in the same period.' },
  } as const,
});

const ComparedDeliveryType = builder.objectRef<NonNullable<DeliveryChange['before']>>('ComparedDelivery').implement({
  description: 'A delivery as one plan has it.',
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date', description: 'The first day of its period.' }),
    quantity: t.exposeFloat('quantity', { description: 'How much it brings.' }),
  }),
});

const DeliveryChangeType = builder
  .objectRef<Omit<DeliveryChange, 'site'> & { site: OutlineSite }>('DeliveryChange')
  .implement({
    description: 'A delivery that differs between two plans.',
    fields: (t) => ({
      kind: t.expose('kind', { type: DeliveryChangeKindType, description: 'How it differs.' }),
      site: t.expose('site', { type: PlanSiteType, description: 'Where.' }),
      before: t.expose('before', { type: ComparedDeliveryType, nullable: true, description: 'In the first plan.' }),
      after: t.expose('after', { type: ComparedDeliveryType, nullable: true, description: 'In this plan.' }),
    }),
  });

const FIGURES = {
  fillRate: 'The share of demand served.',
  distance: 'The km of all routes.',
  loadUse: 'Load over the capacity of the vehicles that drive.',
  closingStock: 'Mean stock over all customers after the last period.',
};

const EntryType = builder.objectRef<ComparedVersion>('PlanComparisonEntry').implement({
  description: 'One plan of a comparison.',
  fields: (t) => ({
    plan: t.expose('plan', { type: PlanType, description: 'The plan.' }),
    version: t.field({
      type: PlanVersionType,
      description: 'The version that was compared.',
      resolve: ({ plan, version }) => ({ ...plan, version }),
    }),
    expectedCost: t.float({ description: 'Its mean total cost.', resolve: ({ cost }) => cost.total }),
    cost: t.expose('cost', { type: CostType, description: 'Its mean cost by part, at its own prices.' }),
    ...mapFields(FIGURES, (key, description) => t.exposeFloat(key, { description })),
    difference: t.expose('difference', { type: PlanDifferenceType, description: 'This plan less the first.' }),
    changes: t.field({
      type: [DeliveryChangeType],
      description: 'The deliveries that differ from the first plan’s.',
      resolve: ({ changes, view, baseView }) =>
        changes.map((change) => ({ ...change, site: view.site(change.site) ?? baseView.site(change.site)! })),
    }),
  }),
});

const PlanComparisonType = builder.objectRef<PlanComparison>('PlanComparison').implement({
  description: 'Plans run against the same simulated demand.',
  fields: (t) => ({
    paths: t.exposeInt('paths', { description: 'How many futures were simulated.' }),
    entries: t.expose('entries', { type: [EntryType], description: 'In the order asked for.' }),
    warnings: t.exposeStringList('warnings', { description: 'How the plans, counted from 1, are not like for like.' }),
  }),
});

builder.queryField('planComparison', (t) =>
  t.field({
    type: PlanComparisonType,
    nullable: true,
    description: 'Sets plans against the first of them. Null if one is absent.',
    args: {
      planIds: t.arg.idList({ required: true, description: 'Two to six. A plan may be named twice, with `versions`.' }),
      versions: t.arg.intList({ description: 'A version for each plan. The default is the newest of each.' }),
    },
    resolve: (_root, { planIds, versions }, ctx) => comparePlans(ctx, planIds, versions),
  }),
);
