import type { Study } from '@tideover/db';
import { builder } from '../../platform/graphql/builder.ts';
import { queryById } from '../../platform/graphql/fields.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { pageOf } from '../../platform/graphql/page.ts';
import { idempotencyKeyField, startOnce } from '../../platform/idempotency.ts';
import { watch } from '../../platform/graphql/watch.ts';
import { isOver } from '../../platform/jobs/job-rows.ts';
import { JobStatusType } from '../../platform/jobs/job-type.ts';
import { fromJson } from '../../platform/stored.ts';
import { teamIdVia } from '../networks/find.ts';
import { NetworkType } from '../networks/types.ts';
import { scenarioById } from '../scenarios/find.ts';
import { ScenarioType } from '../scenarios/types.ts';
import { limitFields } from '../solves/mutations.ts';
import { SolveType } from '../solves/types.ts';
import { SWEEPABLE, type Axis, type SweptSetting } from './axes.ts';
import { pointsOf, statusOf, studies, type PointRow } from './find.ts';
import { cancelStudy, startStudy } from './run-study.ts';

const SweptSettingType = builder.enumType('SweptSetting', {
  description: 'A setting that a study can vary.',
  values: Object.fromEntries(
    Object.entries(SWEEPABLE).map(([name, { label }]) => [
      name,
      { value: name as SweptSetting, description: `${label}.` },
    ]),
  ),
});

const AXIS = {
  type: 'One setting, with the values to try.',
  setting: 'What is varied.',
  values: 'The values, which are tried in rising order.',
  vehicleType: 'For a vehicle’s setting: indexes the scenario’s `vehicles`. The default is 0.',
};

const AxisType = builder.objectRef<Axis>('StudyAxis').implement({
  description: AXIS.type,
  fields: (t) => ({
    setting: t.expose('setting', { type: SweptSettingType, description: AXIS.setting }),
    values: t.exposeFloatList('values', { description: AXIS.values }),
    vehicleType: t.exposeInt('vehicleType', { description: AXIS.vehicleType }),
  }),
});

const AxisInput = builder.inputType('StudyAxisInput', {
  description: AXIS.type,
  fields: (t) => ({
    setting: t.field({ type: SweptSettingType, required: true, description: AXIS.setting }),
    values: t.floatList({ required: true, description: AXIS.values }),
    vehicleType: t.int({ description: AXIS.vehicleType }),
  }),
});

const PointType = builder.objectRef<PointRow>('StudyPoint').implement({
  description: 'One combination of values, and its solve.',
  fields: (t) => ({
    values: t.exposeFloatList('values', { description: 'One for each axis.' }),
    solve: t.expose('solve', { type: SolveType, description: 'Its solve, which leads to its plan.' }),
  }),
});

const StudyType = builder.objectRef<Study>('Study').implement({
  description: 'A scenario solved many times, with one or two settings varied.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'Its name.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was started.' }),
    scenario: t.field({
      type: ScenarioType,
      description: 'The scenario that it varies.',
      resolve: (study, _args, ctx) => scenarioById.existing(ctx, study.scenarioId),
    }),
    axes: t.field({
      type: [AxisType],
      description: 'What it varies.',
      resolve: (study) => fromJson<Axis[]>(study.axes),
    }),
    points: t.field({
      type: [PointType],
      description: 'Every combination, the last axis changing fastest.',
      resolve: (study, _args, ctx) => pointsOf(ctx, study.id),
    }),
    status: t.field({
      type: JobStatusType,
      description: 'How far it has come. It fails only if no point has a plan.',
      resolve: async (study, _args, ctx) => statusOf(await pointsOf(ctx, study.id)),
    }),
    progress: t.float({
      description: 'The share done, from 0 to 1.',
      async resolve(study, _args, ctx) {
        const points = await pointsOf(ctx, study.id);
        return points.reduce((done, { solve: { job } }) => done + (isOver(job) ? 1 : job.progress), 0) / points.length;
      },
    }),
  }),
});

builder.objectField(NetworkType, 'studies', (t) =>
  t.connection(
    {
      type: StudyType,
      description: 'Its studies, newest first.',
      resolve: ({ id }, args, { db }) => pageOf(args, db.study, { networkId: id }, 'id', 'desc'),
    },
    { name: 'StudyConnection' },
    { name: 'StudyEdge' },
  ),
);

queryById('study', StudyType, studies);

builder.subscriptionField('studyUpdated', (t) =>
  t.field({
    type: StudyType,
    description: 'Follows a study. The first event is its current state, and the last is final.',
    args: { id: t.arg.id({ required: true }) },
    async subscribe(_root, args, ctx) {
      const study = await studies.require(ctx, args.id, 'read');
      const solveIds = new Set((await pointsOf(ctx, study.id)).map((point) => point.solveId));
      return watch(ctx, {
        teamId: await teamIdVia(study, ctx),
        concerns: (event) => solveIds.has(event.subjectId),
        load: async () => ({ study, points: await pointsOf(ctx, study.id) }),
        isFinal: ({ points }) => points.every(({ solve }) => isOver(solve.job)),
      });
    },
    resolve: ({ study }) => study,
  }),
);

mutation('studyStart', {
  description: 'Queues up to 50 solves of at most 60 seconds each. They give way to single solves.',
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario to vary.' }),
    name: t.string({ description: 'Left out: named after its axes.' }),
    axes: t.field({ type: [AxisInput], required: true, description: 'One or two settings.' }),
    ...limitFields(t),
    idempotencyKey: idempotencyKeyField(t),
  }),
  returns: { study: [StudyType, 'The new study.'] },
  run: async (ctx, input) => ({
    study: await startOnce(ctx, 'studyStart', input, studies, (tx) => startStudy(tx, input)),
  }),
});

mutation('studyCancel', {
  description: 'Cancels a study’s open solves. The plans already made are kept.',
  input: (t) => ({ studyId: t.id({ required: true, description: 'The study.' }) }),
  returns: { study: [StudyType, 'The study.'] },
  run: async (ctx, { studyId }) => ({ study: await cancelStudy(ctx, studyId) }),
});
