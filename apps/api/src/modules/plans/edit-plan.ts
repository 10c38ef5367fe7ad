import type { Plan } from '@tideover/db';
import { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { conflict, notFound } from '../../platform/refusal.ts';
import { nameSchema, requireVersion, validate } from '../../platform/validate.ts';
import { scenarioById } from '../scenarios/find.ts';
import { outlineOf } from '../scenarios/freeze-case.ts';
import { lockPlan, plans } from './find.ts';
import { createView, hasVersion, locksOf, viewOf, type PlanView } from './plan-content.ts';
import { assessRoutes } from './planner-service.ts';
import { readEdit } from './read-edit.ts';
import { addVersion, createPlan, isEditable, recordPlanChange } from './store-plan.ts';

const noteSchema = z.string().trim().max(500, 'Use at most 500 characters.');

/** What is left out stays as it is in the newest version. */
interface EditInput {
  planId: string;
  periods?: unknown;
  locks?: unknown;
}

interface VersionInput {
  planId: string;
  version: number;
}

async function assessEdit(ctx: Context, plan: Plan, input: EditInput): Promise<PlanView> {
  const outline = await outlineOf(ctx, plan.caseId);
  const { periods, locks } = readEdit(outline, {
    periods: input.periods ?? (await viewOf(ctx, plan)).content.periods,
    locks: input.locks ?? (await locksOf(ctx, plan)),
  });
  return createView(await assessRoutes(ctx, plan.caseId, periods, locks), outline, locks);
}

function requireUnapproved(plan: Plan): void {
  if (!isEditable(plan)) throw conflict('A plan never changes once it has been approved. Make a copy, and edit that.');
}

/** Holds a plan that may still change, and that is as the caller read it. */
export async function lockForEdit(tx: Context, { planId, version }: VersionInput): Promise<Plan> {
  const plan = await lockPlan(tx, planId, 'edit');
  requireUnapproved(plan);
  requireVersion(plan.version, version, 'plan');
  return plan;
}

export async function previewEdit(ctx: Context, input: EditInput): Promise<PlanView> {
  return assessEdit(ctx, await plans.require(ctx, input.planId, 'edit'), input);
}

export async function saveEdit(
  ctx: Context,
  input: EditInput & VersionInput & { note?: string | null },
): Promise<Plan> {
  const read = await plans.require(ctx, input.planId, 'edit');
  requireVersion(read.version, input.version, 'plan');
  const note = validate(noteSchema, input.note ?? '', 'note') || 'Edited';
  const { content, locks } = await assessEdit(ctx, read, input);
  return ctx.transaction(async (tx) =>
    addVersion(tx, await lockForEdit(tx, input), { content, locks, note, authorId: tx.actor!.id }),
  );
}

export function restoreVersion(ctx: Context, input: VersionInput & { number: number }): Promise<Plan> {
  return ctx.transaction(async (tx) => {
    const plan = await lockForEdit(tx, input);
    if (!hasVersion(plan, input.number)) throw notFound(`This plan has no version ${input.number}.`, 'number');
    const { content, locks } = await viewOf(tx, { ...plan, version: input.number });
    return addVersion(tx, plan, { content, locks, note: `Restored version ${input.number}`, authorId: tx.actor!.id });
  });
}

export async function copyPlan(ctx: Context, input: EditInput & { name?: string | null }): Promise<Plan> {
  const source = await plans.require(ctx, input.planId, 'edit');
  const name = input.name == null ? undefined : validate(nameSchema, input.name, 'name');
  const { content, locks } = await assessEdit(ctx, source, input);
  return ctx.transaction(async (tx) => {
    const version = { content, locks, note: `Copied from “${source.name}”`, authorId: tx.actor!.id };
    return createPlan(tx, await scenarioById.existing(tx, source.scenarioId), source.caseId, version, name);
  });
}

export function renamePlan(ctx: Context, input: { planId: string; name: string }): Promise<Plan> {
  return ctx.transaction(async (tx) => {
    const before = await lockPlan(tx, input.planId, 'edit');
    requireUnapproved(before);
    const name = validate(nameSchema, input.name, 'name');
    const plan = await tx.db.plan.update({ where: { id: before.id }, data: { name } });
    await recordPlanChange(tx, plan, 'plan.renamed', `renamed the plan “${before.name}” to “${name}”`);
    return plan;
  });
}
