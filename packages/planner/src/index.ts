export type { Case, CaseSite, CaseWarehouse, DatedQuantity } from './model/case.ts';
export type * from './model/dated-plan.ts';
export type * from './model/results.ts';
export { MAX_HORIZON, POLICIES, settingsSchema } from './model/settings.ts';
export type { Policy, Settings, SettingsInput } from './model/settings.ts';
export { assessPlan } from './assess-plan.ts';
export { prepareCase, type PreparedCase } from './case/prepare-case.ts';
