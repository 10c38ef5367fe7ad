import { TransferStatus, type Transfer } from '@tideover/db';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import { siteById } from '../networks/find.ts';
import { SiteType } from '../networks/types.ts';
import { CostType } from '../plans/outlook-types.ts';
import { PlanType } from '../plans/types.ts';
import { scenarioById } from '../scenarios/find.ts';
import { ScenarioType } from '../scenarios/types.ts';
import type { Actual, Ledger, LedgerLine } from './ledger.ts';
import { ledgerOf } from './load-ledger.ts';
import { operatingPeriods, type OperatingPeriod } from './operating-period.ts';

export const ACTUAL = {
  delivered: 'What was delivered. Without it, the planned delivery is assumed.',
  demand: 'What was asked for, served or not. Without it, the demand imported for the period, or else none.',
  counted: 'Stock counted at the end of the period. It overrules the computed closing stock.',
};

const ActualType = builder.objectRef<Actual>('Actual').implement({
  description: 'What has been recorded for one site.',
  fields: (t) => mapFields(ACTUAL, (key, description) => t.exposeFloat(key, { nullable: true, description })),
});

const LINE = {
  opening: 'Stock at the start.',
  plannedDelivery: 'The plan’s delivery, as far as it fits.',
  delivered: 'The delivery, recorded or assumed.',
  expectedDemand: 'The plan’s mean demand.',
  demand: 'The demand, recorded or assumed.',
  received: 'What came by accepted transfers.',
  sent: 'What left by accepted transfers.',
  lost: 'Demand that could not be served.',
  expectedStock: 'The plan’s mean closing stock.',
  closing: 'Stock at the end, counted or computed.',
};

const LedgerLineType = builder.objectRef<LedgerLine>('LedgerLine').implement({
  description: 'Plan against actual for one customer.',
  fields: (t) => ({
    site: t.field({
      type: SiteType,
      description: 'The customer.',
      resolve: ({ siteId }, _args, ctx) => siteById.existing(ctx, siteId),
    }),
    recorded: t.expose('recorded', { type: ActualType, description: 'What was recorded, as against assumed.' }),
    ...mapFields(LINE, (key, description) => t.exposeFloat(key, { description })),
  }),
});

const LedgerType = builder.objectRef<Ledger>('Ledger').implement({
  description: 'Plan against actual for one period.',
  fields: (t) => ({
    lines: t.expose('lines', { type: [LedgerLineType], description: 'Customer by customer.' }),
    cost: t.expose('cost', {
      type: CostType,
      description: 'The routes as planned, and the customers’ real stock, transfers and losses.',
    }),
    fillRate: t.exposeFloat('fillRate', { description: 'The share of demand served.' }),
  }),
});

const TransferStatusType = builder.enumType('TransferStatus', {
  description: 'What was decided about a transfer. Only an accepted one moves stock.',
  values: Object.values(TransferStatus),
});

const TransferType = builder.objectRef<Transfer>('Transfer').implement({
  description: 'Stock moved from one customer to another that is short.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    from: t.field({
      type: SiteType,
      description: 'The sender.',
      resolve: (row, _args, ctx) => siteById.existing(ctx, row.fromSiteId),
    }),
    to: t.field({
      type: SiteType,
      description: 'The receiver.',
      resolve: (row, _args, ctx) => siteById.existing(ctx, row.toSiteId),
    }),
    quantity: t.exposeFloat('quantity', { description: 'How much.' }),
    distance: t.exposeFloat('distance', { description: 'How far, in km.' }),
    cost: t.exposeFloat('cost', { description: 'Its fee.' }),
    reason: t.exposeString('reason', { description: 'Why it is suggested.' }),
    status: t.expose('status', { type: TransferStatusType, description: 'What was decided.' }),
  }),
});

export const OperationType = builder.objectRef<OperatingPeriod>('Operation').implement({
  description: 'One period of an approved plan, as it is carried out.',
  fields: (t) => ({
    id: t.id({ description: 'Its id.', resolve: ({ plan, number }) => `${plan.id}/${number}` }),
    period: t.exposeInt('number', { description: 'Counted from 1.' }),
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    endsOn: t.expose('endsOn', { type: 'Date', description: 'Its last day.' }),
    isCurrent: t.exposeBoolean('isCurrent', { description: 'Whether it is the one to record and close next.' }),
    version: t.int({ description: 'Rises with each change.', resolve: ({ operation }) => operation?.version ?? 0 }),
    closedAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When it was closed.',
      resolve: ({ operation }) => operation?.closedAt,
    }),
    ledger: t.field({
      type: LedgerType,
      nullable: true,
      description: 'Plan against actual, once the period is current or closed.',
      resolve: (period, _args, ctx) => (period.isCurrent || period.operation?.closedAt ? ledgerOf(ctx, period) : null),
    }),
    transfers: t.field({
      type: [TransferType],
      description: 'Its suggested, accepted and rejected transfers.',
      resolve: ({ operation }) => operation?.transfers ?? [],
    }),
    nextScenario: t.field({
      type: ScenarioType,
      nullable: true,
      description: 'The scenario made at closing, which starts warm from the rest of the plan.',
      resolve: ({ operation }, _args, ctx) => scenarioById(ctx, operation?.nextScenarioId),
    }),
  }),
});

builder.objectField(PlanType, 'operations', (t) =>
  t.field({
    type: [OperationType],
    description: 'Its periods as they are carried out. Empty until it is approved.',
    resolve: (plan, _args, ctx) => operatingPeriods(ctx, plan),
  }),
);
