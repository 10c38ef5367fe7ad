import type { Plan, Prisma, Scenario } from '@tideover/db';
import { addPeriods } from '@tideover/forecast';
import type { DatedPlan } from '@tideover/planner';
import type { Lock } from '@tideover/solver';
import type { Context } from '../../platform/context.ts';
import { record } from '../../platform/record.ts';
import { toDateColumn, toJson } from '../../platform/stored.ts';
import { teamIdVia } from '../networks/find.ts';
import { outlineOf } from '../scenarios/freeze-case.ts';
import { summarise } from './plan-content.ts';

export interface NewVersion {
  /** From the planner, whose evaluator has checked it. */
  content: DatedPlan;
  locks: Lock[];
  note: string;
  authorId: string | null;
}

function versionColumns(number: number, version: NewVersion): Prisma.PlanVersionCreateWithoutPlanInput {
  const { content, locks, note, authorId } = version;
  return {
    number,
    note,
    authorId,
    content: toJson(content),
    summary: toJson(summarise(content)),
    locks: toJson(locks),
  };
}

export async function createPlan(
  tx: Context,
  scenario: Scenario,
  caseId: string,
  version: NewVersion,
  name?: string,
): Promise<Plan> {
  const { period, horizon } = (await outlineOf(tx, caseId)).settings;
  const startsOn = version.content.periods[0]!.startsOn;
  const earlier = await tx.db.plan.count({ where: { scenarioId: scenario.id } });
  const plan = await tx.db.plan.create({
    data: {
      networkId: scenario.networkId,
      scenarioId: scenario.id,
      caseId,
      name: name ?? (earlier === 0 ? scenario.name : `${scenario.name} (${earlier + 1})`),
      startsOn: toDateColumn(startsOn),
      endsOn: toDateColumn(addPeriods(addPeriods(startsOn, period, horizon), 'day', -1)),
      versions: { create: versionColumns(1, version) },
    },
  });
  await recordPlanChange(tx, plan, 'plan.created', `made the plan “${plan.name}”`);
  return plan;
}

export function isEditable({ status }: Plan): boolean {
  return status !== 'APPROVED' && status !== 'SUPERSEDED';
}

/** Call it with the plan locked. */
export async function addVersion(tx: Context, before: Plan, version: NewVersion): Promise<Plan> {
  const number = before.version + 1;
  const data = { version: number, versions: { create: versionColumns(number, version) } };
  const plan = await tx.db.plan.update({ where: { id: before.id }, data });
  await recordPlanChange(tx, plan, 'plan.edited', `saved version ${number} of the plan “${plan.name}”`);
  return plan;
}

export async function recordPlanChange(tx: Context, plan: Plan, action: string, summary: string): Promise<void> {
  await record(tx, { teamId: await teamIdVia(plan, tx), action, subjectType: 'plan', subjectId: plan.id, summary });
}
