import type { Operation, Plan, Transfer } from '@tideover/db';
import { addPeriods } from '@tideover/forecast';
import { batchedList } from '../../platform/batched.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { conflict, notFound } from '../../platform/refusal.ts';
import { fromDateColumn, fromJson, toDateColumn } from '../../platform/stored.ts';
import { planById, plans } from '../plans/find.ts';
import { viewOf, type PlanView } from '../plans/plan-content.ts';
import { caseHeadById } from '../scenarios/freeze-case.ts';
import { drawUpLedger, total, type Actual, type Ledger } from './ledger.ts';

/** One period of an approved plan, with what has been recorded for it. */
export interface OperatingPeriod {
  plan: Plan;
  view: PlanView;
  /** Counted from 1. */
  number: number;
  startsOn: string;
  endsOn: string;
  warehouseId: string;
  productId: string;
  /** Absent until something is recorded. */
  operation?: Operation & { transfers: Transfer[] };
  /** Whether every earlier period of the plan is closed, and this one is not. */
  isCurrent: boolean;
}

const operationsAt = batchedList(
  (db, ids) =>
    db.operation.findMany({ where: { warehouseId: { in: ids } }, include: { transfers: { orderBy: { id: 'asc' } } } }),
  (operation) => operation.warehouseId,
);

export async function operatingPeriods(ctx: Context, plan: Plan): Promise<OperatingPeriod[]> {
  if (!plan.approvedAt) return [];
  const [view, { warehouseId, productId }] = await Promise.all([viewOf(ctx, plan), caseHeadById.existing(ctx, plan.caseId)]);
  const operations = (await operationsAt(ctx, warehouseId)).filter((operation) => operation.productId === productId);
  const periods = view.content.periods.map(({ startsOn }, index) => ({
    ...{ plan, view, number: index + 1, startsOn, warehouseId, productId },
    endsOn: addPeriods(addPeriods(startsOn, view.outline.settings.period, 1), 'day', -1),
    operation: operations.find((operation) => fromDateColumn(operation.startsOn) === startsOn),
  }));
  const current = periods.find(({ operation }) => !operation?.closedAt);
  return periods.map((period) => ({ ...period, isCurrent: period === current && plan.status === 'APPROVED' }));
}

export async function findPeriod(ctx: Context, plan: Plan, number: number): Promise<OperatingPeriod> {
  if (!plan.approvedAt) throw conflict('Only an approved plan can be carried out.');
  const period = (await operatingPeriods(ctx, plan))[number - 1];
  if (!period) throw notFound('The plan has no such period.', 'period');
  return period;
}

export interface PeriodKey {
  planId: string;
  period: number;
}

/** Checks the caller, and locks the network: recording, approving and closing take turns. */
export async function lockPeriod(tx: Context, { planId, period }: PeriodKey): Promise<OperatingPeriod> {
  await lockRow(tx, 'Network', (await plans.require(tx, planId, 'edit')).networkId);
  return findPeriod(tx, await planById.existing(tx, planId), period);
}

export function requireCurrent({ plan, operation, isCurrent }: OperatingPeriod): void {
  if (operation?.closedAt) throw conflict('This period is closed.');
  if (plan.status !== 'APPROVED') throw conflict('This plan was replaced. Carry on with the plan in force.');
  if (!isCurrent) throw conflict('Close the earlier periods first.');
}

/** Makes the period's row if need be, and raises its version. */
export function touch(tx: Context, { warehouseId, productId, startsOn }: OperatingPeriod): Promise<Operation> {
  const key = { warehouseId, productId, startsOn: toDateColumn(startsOn) };
  return tx.db.operation.upsert({
    where: { warehouseId_productId_startsOn: key },
    create: { ...key, version: 1 },
    update: { version: { increment: 1 } },
  });
}

export function actualsOf({ operation }: OperatingPeriod): Record<string, Actual> {
  return operation ? fromJson<Record<string, Actual>>(operation.actuals) : {};
}

/** The current period opens with the stock that the network holds now. A closed one keeps its ledger. */
export async function ledgerOf(ctx: Context, period: OperatingPeriod): Promise<Ledger> {
  const { view, number, operation, productId } = period;
  if (operation?.ledger) return fromJson<Ledger>(operation.ledger);
  const date = { gte: toDateColumn(period.startsOn), lte: toDateColumn(period.endsOn) };
  const stockPoints = await ctx.db.stockPoint.findMany({
    where: { productId },
    include: { demand: { where: { date, archivedAt: null, quantity: { gt: 0 } } } },
  });
  const pointAt = new Map(stockPoints.map((point) => [point.siteId, point]));
  const { routes } = view.content.periods[number - 1]!;
  const stopAt = new Map(routes.flatMap((route) => route.stops).map((stop) => [stop.site, stop]));
  const { costs } = view.outline.settings;

  const bases = view.outline.sites.map((site, index) => {
    const point = pointAt.get(site.id);
    const opening = point?.stock ?? 0;
    const stop = stopAt.get(site.externalId);
    const room = total([stop?.fillTo ?? site.capacity ?? 0, -opening]);
    const expected = view.content.outlook.sites[index]!.periods[number - 1]!;
    return {
      siteId: site.id,
      opening,
      plannedDelivery: Math.max(0, Math.min(stop?.quantity ?? 0, room)),
      expectedDemand: expected.demand,
      expectedStock: expected.stock,
      storedDemand: total(point?.demand.map((row) => row.quantity ?? 0) ?? []),
      holdingCost: point?.holdingCost ?? costs.holding,
      shortageCost: point?.shortageCost ?? costs.shortage ?? 0,
    };
  });
  return drawUpLedger(bases, actualsOf(period), operation?.transfers ?? [], total(routes.map(({ cost }) => cost)));
}
