import type { InputFieldRef } from '@pothos/core';
import type { SchemaTypes } from '../../platform/graphql/builder.ts';
import { mutation, type InputBuilder } from '../../platform/graphql/mutation.ts';
import { OverridesInput } from './override-types.ts';
import {
  archiveScenario,
  createScenario,
  forkScenario,
  updateScenario,
  type ScenarioChanges,
} from './save-scenario.ts';
import { SettingsInput } from './settings-types.ts';
import { ScenarioType } from './types.ts';

type SharedKey = Exclude<keyof ScenarioChanges, 'name' | 'settings'>;

function sharedFields(t: InputBuilder): { [Key in SharedKey]: InputFieldRef<SchemaTypes, ScenarioChanges[Key]> } {
  return {
    notes: t.string({ description: 'What it is for.' }),
    warehouseId: t.id({ description: 'Where deliveries start. Needed only if the network has several.' }),
    productId: t.id({ description: 'What is planned. Needed only if the network has several.' }),
    startsOn: t.field({ type: 'Date', description: 'The first period. Null means the one after the history ends.' }),
    overrides: t.field({ type: OverridesInput, description: 'All that it assumes about the network.' }),
  };
}

mutation('scenarioCreate', {
  description: 'Adds a scenario to a network.',
  input: (t) => ({
    networkId: t.id({ required: true, description: 'The network.' }),
    name: t.string({ required: true, description: 'Its name.' }),
    settings: t.field({
      type: SettingsInput,
      description: 'How it is planned. Left out: the network’s `defaultSettings`.',
    }),
    ...sharedFields(t),
  }),
  returns: { scenario: [ScenarioType, 'The new scenario.'] },
  run: async (ctx, input) => ({ scenario: await createScenario(ctx, input) }),
});

mutation('scenarioFork', {
  description: 'Copies a scenario. Fields left out are the parent’s.',
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'The parent.' }),
    name: t.string({ required: true, description: 'The copy’s name.' }),
    settings: t.field({ type: SettingsInput, description: 'All its settings, in place of the parent’s.' }),
    ...sharedFields(t),
  }),
  returns: { scenario: [ScenarioType, 'The copy.'] },
  run: async (ctx, input) => ({ scenario: await forkScenario(ctx, input) }),
});

mutation('scenarioUpdate', {
  description: 'Changes a scenario, which marks its plans out of date. Fields left out stay as they are.',
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario.' }),
    version: t.int({ description: 'The version you read. Any other is a CONFLICT.' }),
    name: t.string({ description: 'Its name.' }),
    settings: t.field({ type: SettingsInput, description: 'All its settings, in place of the old ones.' }),
    ...sharedFields(t),
  }),
  returns: { scenario: [ScenarioType, 'The changed scenario.'] },
  run: async (ctx, input) => ({ scenario: await updateScenario(ctx, input) }),
});

mutation('scenarioArchive', {
  description: 'Takes a scenario off the lists. Its plans are kept.',
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario.' }),
    restore: t.boolean({ description: 'Bring it back instead.' }),
  }),
  returns: { scenario: [ScenarioType, 'The scenario.'] },
  run: async (ctx, input) => ({ scenario: await archiveScenario(ctx, input) }),
});
