import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { PlanContentType } from './content-type.ts';
import { copyPlan, previewEdit, renamePlan, restoreVersion, saveEdit } from './edit-plan.ts';
import { LockInput, StopInput } from './lock-types.ts';
import type { PlanView } from './plan-content.ts';
import { PlanType } from './types.ts';

const RouteInput = builder.inputType('RouteInput', {
  description: 'One vehicle’s trip from the warehouse and back.',
  fields: (t) => ({
    vehicleType: t.int({ description: 'Indexes the settings’ `vehicles`, from 0, which is the default.' }),
    stops: t.field({ type: [StopInput], required: true, description: 'In driving order.' }),
  }),
});

const PeriodInput = builder.inputType('PlanPeriodInput', {
  description: 'One day, week or month of a plan.',
  fields: (t) => ({ routes: t.field({ type: [RouteInput], required: true, description: 'All its routes.' }) }),
});

const PlanPreviewType = builder.objectRef<{ view: PlanView }>('PlanPreview').implement({
  description: 'A plan as an edit would leave it.',
  interfaces: [PlanContentType],
});

const PLAN_ID = { required: true, description: 'The plan.' } as const;
export const VERSION_READ = {
  required: true,
  description: 'The version that you read. Any but the newest is a `CONFLICT`.',
} as const;
const PERIODS = 'The routes of every period, in order. Without it they stay as they are.';
const LOCKS = 'All the locks. Without it they stay as they are.';

mutation('planPreview', {
  description: 'Works out the cost and the broken rules of an edit, and saves nothing.',
  input: (t) => ({
    planId: t.id(PLAN_ID),
    periods: t.field({ type: [PeriodInput], description: PERIODS }),
    locks: t.field({ type: [LockInput], description: LOCKS }),
  }),
  returns: { preview: [PlanPreviewType, 'The plan with the edit.'] },
  run: async (ctx, input) => ({ preview: { view: await previewEdit(ctx, input) } }),
});

mutation('planSave', {
  description: 'Saves an edit as a new version, even if it breaks rules. A plan in review stays in review.',
  input: (t) => ({
    planId: t.id(PLAN_ID),
    version: t.int(VERSION_READ),
    periods: t.field({ type: [PeriodInput], description: PERIODS }),
    locks: t.field({ type: [LockInput], description: LOCKS }),
    note: t.string({ description: 'What was changed.' }),
  }),
  returns: { plan: [PlanType, 'The plan, at its new version.'] },
  run: async (ctx, input) => ({ plan: await saveEdit(ctx, input) }),
});

mutation('planRestore', {
  description: 'Saves an earlier version again, as the newest.',
  input: (t) => ({
    planId: t.id(PLAN_ID),
    version: t.int(VERSION_READ),
    number: t.int({ required: true, description: 'The version to bring back.' }),
  }),
  returns: { plan: [PlanType, 'The plan, at its new version.'] },
  run: async (ctx, input) => ({ plan: await restoreVersion(ctx, input) }),
});

mutation('planCopy', {
  description: 'Makes a new draft from any plan, with an edit if one is given.',
  input: (t) => ({
    planId: t.id(PLAN_ID),
    name: t.string({ description: 'The default is the scenario’s name with a number.' }),
    periods: t.field({ type: [PeriodInput], description: PERIODS }),
    locks: t.field({ type: [LockInput], description: LOCKS }),
  }),
  returns: { plan: [PlanType, 'The copy.'] },
  run: async (ctx, input) => ({ plan: await copyPlan(ctx, input) }),
});

mutation('planRename', {
  description: 'Renames a plan that has not been approved.',
  input: (t) => ({ planId: t.id(PLAN_ID), name: t.string({ required: true, description: 'Its new name.' }) }),
  returns: { plan: [PlanType, 'The plan.'] },
  run: async (ctx, input) => ({ plan: await renamePlan(ctx, input) }),
});
