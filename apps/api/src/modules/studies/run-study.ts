import type { Scenario, Study } from '@tideover/db';
import { settingsSchema, type Settings } from '@tideover/planner';
import { z } from 'zod';
import { lockRow, type Context } from '../../platform/context.ts';
import { cancelJob, isOver, PRIORITY } from '../../platform/jobs/job-rows.ts';
import { record } from '../../platform/record.ts';
import { conflict, invalid, limitExceeded } from '../../platform/refusal.ts';
import { fromJson, toJson } from '../../platform/stored.ts';
import { nameSchema, validate, withoutNulls } from '../../platform/validate.ts';
import { teamIdVia } from '../networks/find.ts';
import { scenarios } from '../scenarios/find.ts';
import { freezeCase, lockTerritory } from '../scenarios/freeze-case.ts';
import { overridesOf, overridesSchema } from '../scenarios/overrides.ts';
import { queueSolve, readLimits } from '../solves/start-solve.ts';
import { combinations, SWEEPABLE, variantAt, type Axis, type SweptSetting, type Variant } from './axes.ts';
import { pointsOf, studies } from './find.ts';

const MAX_POINTS = 50;
/** Another solve waits for at most one of a study's, so this bounds its wait. */
const MAX_POINT_SECONDS = 60;

const axesSchema = z
  .array(
    z.object({
      setting: z.custom<SweptSetting>(),
      values: z
        .array(z.number())
        .transform((values) => [...new Set(values)].sort((a, b) => a - b))
        .refine((values) => values.length > 1, 'Give at least two different values.'),
      vehicleType: z.int().min(0).default(0),
    }),
  )
  .min(1, 'Sweep one or two settings.')
  .max(2, 'Sweep one or two settings.')
  .refine(([a, b]) => a?.setting !== b?.setting || a?.vehicleType !== b?.vehicleType, 'Sweep two different settings.')
  .refine(
    (axes) => axes.filter(({ setting }) => setting === 'SHORTAGE_COST' || setting === 'TARGET_FILL_RATE').length < 2,
    'A target fill rate takes the place of the cost of a lost sale, so sweep only one of them.',
  );

export function startStudy(
  ctx: Context,
  input: { scenarioId: string; name?: string | null; axes: object[] },
): Promise<Study> {
  return ctx.transaction(async (tx) => {
    const scenario = await scenarios.require(tx, input.scenarioId, 'edit');
    const axes = validate(axesSchema, withoutNulls(input.axes), 'axes');
    const { timeLimitSeconds = MAX_POINT_SECONDS, ...limits } = readLimits(input);
    if (timeLimitSeconds > MAX_POINT_SECONDS) {
      throw limitExceeded(`Each solve of a study may take at most ${MAX_POINT_SECONDS} seconds.`, 'timeLimitSeconds');
    }
    const points = pointsFor(scenario, axes);
    const name = validate(
      nameSchema,
      input.name ?? axes.map(({ setting }) => SWEEPABLE[setting].label).join(' × '),
      'name',
    );
    const { id: scenarioId, networkId, warehouseId, productId, startsOn } = scenario;
    const study = await tx.db.study.create({ data: { name, networkId, scenarioId, axes: toJson(axes) } });

    const territory = await lockTerritory(tx, scenario);
    for (const { values, label, settings, overrides } of points) {
      const fork = await tx.db.scenario.create({
        data: {
          ...{ networkId, warehouseId, productId, startsOn, parentId: scenarioId, inStudy: true },
          name: `${scenario.name.slice(0, 100)}, ${label}`,
          settings: toJson(settings),
          overrides: toJson(overrides),
        },
      });
      const caseId = (await freezeCase(tx, fork, territory)).id;
      const solve = await queueSolve(tx, fork, { ...limits, timeLimitSeconds, caseId, priority: PRIORITY.batch });
      await tx.db.studyPoint.create({ data: { studyId: study.id, solveId: solve.id, values } });
    }
    await recordStudyChange(tx, study, 'started');
    return study;
  });
}

function pointsFor(scenario: Scenario, axes: Axis[]): (Variant & { values: number[]; label: string })[] {
  const base = { settings: fromJson<Settings>(scenario.settings), overrides: overridesOf(scenario) };
  const count = axes.reduce((product, { values }) => product * values.length, 1);
  if (count > MAX_POINTS)
    throw limitExceeded(`This makes ${count} solves, and a study may have ${MAX_POINTS}.`, 'axes');
  axes.forEach((axis, index) => {
    if (!base.settings.vehicles[axis.vehicleType])
      throw invalid('There is no such vehicle type.', `axes.${index}.vehicleType`);
    for (const value of axis.values) {
      const { settings, overrides } = variantAt(base, [axis], [value]);
      const error = settingsSchema.safeParse(settings).error ?? overridesSchema.safeParse(overrides).error;
      if (error) throw invalid(`${value} will not do. ${error.issues[0]?.message}`, `axes.${index}.values`);
    }
  });
  return combinations(axes).map((values) => ({
    ...variantAt(base, axes, values),
    values,
    label: axes.map(({ setting }, index) => `${SWEEPABLE[setting].label.toLowerCase()} ${values[index]}`).join(', '),
  }));
}

export function cancelStudy(ctx: Context, studyId: string): Promise<Study> {
  return ctx.transaction(async (tx) => {
    const study = await studies.require(tx, studyId, 'edit');
    for (const { solveId } of await pointsOf(tx, study.id)) await lockRow(tx, 'Job', solveId);
    const open = (await pointsOf(tx, study.id)).filter(({ solve }) => !isOver(solve.job));
    if (open.length === 0) throw conflict('This study has already ended.');
    for (const { solveId } of open) await cancelJob(tx, solveId);
    await recordStudyChange(tx, study, 'cancelled');
    return study;
  });
}

async function recordStudyChange(tx: Context, study: Study, verb: string): Promise<void> {
  const [teamId, summary] = [await teamIdVia(study, tx), `${verb} the study “${study.name}”`];
  await record(tx, { teamId, action: `study.${verb}`, subjectType: 'study', subjectId: study.id, summary });
}
