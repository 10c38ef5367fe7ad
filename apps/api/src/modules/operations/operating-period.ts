import type { Operation, Plan, Transfer } from '@tideover/db';
import { addPeriods } from '@tideover/forecast';
import { batchedList } from '../../platform/batched.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { conflict, notFound } from '../../platform/refusal.ts';
import { fromDateColumn, fromJson, toDateColumn } from '../../platform/stored.ts';
import { planById, plans } from '../plans/find.ts';
import { viewOf, type PlanView } from '../plans/plan-content.ts';
import { caseHeadById } from '../scenarios/freeze-case.ts';
import type { Actual } from './ledger.ts';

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
  /** Whether it is the first that is still this plan's to carry out, and lies after every closed period. */
  isCurrent: boolean;
}

const operationsAt = batchedList(
  (db, ids) =>
    db.operation.findMany({ where: { warehouseId: { in: ids } }, include: { transfers: { orderBy: { id: 'asc' } } } }),
  (operation) => operation.warehouseId,
);

export async function operatingPeriods(ctx: Context, plan: Plan): Promise<OperatingPeriod[]> {
  if (!plan.approvedAt) return [];
  const [view, { warehouseId, productId }] = await Promise.all([
    viewOf(ctx, plan),
    caseHeadById.existing(ctx, plan.caseId),
  ]);
  const operations = (await operationsAt(ctx, warehouseId)).filter((operation) => operation.productId === productId);
  const periods = view.content.periods.map(({ startsOn }, index) => ({
    ...{ plan, view, number: index + 1, startsOn, warehouseId, productId },
    endsOn: addPeriods(addPeriods(startsOn, view.outline.settings.period, 1), 'day', -1),
    operation: operations.find((operation) => fromDateColumn(operation.startsOn) === startsOn),
  }));
  const closedUntil = operations.reduce(
    (last, { closedAt, endsOn }) => (closedAt && endsOn > last ? endsOn : last),
    new Date(0),
  );
  const current = periods.find(
    ({ startsOn, endsOn }) =>
      toDateColumn(startsOn) > closedUntil && !(plan.supersededFrom && toDateColumn(endsOn) >= plan.supersededFrom),
  );
  return periods.map((period) => ({ ...period, isCurrent: period === current }));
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

export function requireCurrent({ plan, operation, isCurrent, endsOn }: OperatingPeriod): void {
  if (isCurrent) return;
  if (operation?.closedAt) throw conflict('This period is closed.');
  if (plan.supersededFrom && toDateColumn(endsOn) >= plan.supersededFrom) {
    throw conflict('Another plan has taken over from here. Carry on with the plan in force.');
  }
  throw conflict('Periods are recorded in order, and it is not this one’s turn.');
}

/** Makes the period's row if need be, and raises its version. */
export function touch(tx: Context, { warehouseId, productId, startsOn, endsOn }: OperatingPeriod): Promise<Operation> {
  const key = { warehouseId, productId, startsOn: toDateColumn(startsOn) };
  return tx.db.operation.upsert({
    where: { warehouseId_productId_startsOn: key },
    create: { ...key, endsOn: toDateColumn(endsOn), version: 1 },
    update: { endsOn: toDateColumn(endsOn), version: { increment: 1 } },
  });
}

export function actualsOf({ operation }: OperatingPeriod): Record<string, Actual> {
  return operation ? fromJson<Record<string, Actual>>(operation.actuals) : {};
}
