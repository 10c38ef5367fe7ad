import { builder } from '../../platform/graphql/builder.ts';
import { PeriodType } from '../networks/types.ts';
import { SettingsType } from '../scenarios/settings-types.ts';
import { LockType } from './lock-types.ts';
import { CostType, OutlookType } from './outlook-types.ts';
import { locksOf, summaryOf, viewOf, type ContentSource } from './plan-content.ts';
import { BrokenRuleType, PlanPeriodType, PlanSiteType } from './route-types.ts';

const PERIODS = { day: 'DAY', week: 'WEEK', month: 'MONTH' } as const;

export const PlanContentType = builder.interfaceRef<ContentSource>('PlanContent').implement({
  description: 'The routes of a plan, and what to expect of them.',
  fields: (t) => ({
    feasible: t.boolean({
      description: 'Whether it keeps every hard rule.',
      resolve: async (source, _args, ctx) => (await summaryOf(ctx, source)).feasible,
    }),
    cost: t.field({
      type: CostType,
      description: 'Its expected cost, from simulation.',
      resolve: async (source, _args, ctx) => (await summaryOf(ctx, source)).cost,
    }),
    fillRate: t.float({
      description: 'The share of demand that it is expected to serve.',
      resolve: async (source, _args, ctx) => (await summaryOf(ctx, source)).fillRate,
    }),
    distance: t.float({
      description: 'The km of all its routes.',
      resolve: async (source, _args, ctx) => (await summaryOf(ctx, source)).distance,
    }),
    routeCount: t.int({
      description: 'How many routes it has.',
      resolve: async (source, _args, ctx) => (await summaryOf(ctx, source)).routeCount,
    }),
    stopCount: t.int({
      description: 'How many deliveries it makes.',
      resolve: async (source, _args, ctx) => (await summaryOf(ctx, source)).stopCount,
    }),
    periods: t.field({
      type: [PlanPeriodType],
      description: 'Its periods in order. Only the first is firm.',
      async resolve(source, _args, ctx) {
        const view = await viewOf(ctx, source);
        return view.content.periods.map((period, index) => ({ ...period, number: index + 1, view }));
      },
    }),
    outlook: t.field({
      type: OutlookType,
      description: 'Ranges, risks and projected stock.',
      async resolve(source, _args, ctx) {
        const view = await viewOf(ctx, source);
        return { ...view.content.outlook, view };
      },
    }),
    brokenRules: t.field({
      type: [BrokenRuleType],
      description: 'The hard rules that it breaks.',
      resolve: async (source, _args, ctx) => (await viewOf(ctx, source)).content.reasons,
    }),
    locks: t.field({
      type: [LockType],
      description: 'What solving again must keep.',
      resolve: (source, _args, ctx) => locksOf(ctx, source),
    }),
    warnings: t.stringList({
      description: 'What a planner should know, such as a fill rate that cannot be reached.',
      resolve: async (source, _args, ctx) => (await viewOf(ctx, source)).content.warnings,
    }),
    settings: t.field({
      type: SettingsType,
      description: 'The settings that it was made with.',
      resolve: async (source, _args, ctx) => (await viewOf(ctx, source)).outline.settings,
    }),
    period: t.field({
      type: PeriodType,
      description: 'How long each of its periods is.',
      resolve: async (source, _args, ctx) => PERIODS[(await viewOf(ctx, source)).outline.settings.period],
    }),
    unit: t.string({
      description: 'What its quantities count.',
      resolve: async (source, _args, ctx) => (await viewOf(ctx, source)).outline.unit,
    }),
    warehouse: t.field({
      type: PlanSiteType,
      description: 'Where its routes start and end.',
      resolve: async (source, _args, ctx) => (await viewOf(ctx, source)).outline.warehouse,
    }),
    sites: t.field({
      type: [PlanSiteType],
      description: 'The customers that it covers, visited or not.',
      resolve: async (source, _args, ctx) => (await viewOf(ctx, source)).outline.sites,
    }),
  }),
});
