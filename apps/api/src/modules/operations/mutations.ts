import type { InputFieldRef } from '@pothos/core';
import { builder, type SchemaTypes } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import { mutation, type InputBuilder } from '../../platform/graphql/mutation.ts';
import { closePeriod } from './close-period.ts';
import type { PeriodKey } from './operating-period.ts';
import { importActuals } from './import-actuals.ts';
import { recordActuals } from './record-actuals.ts';
import { decideTransfer, suggestTransfers } from './transfers.ts';
import { ACTUAL, OperationType } from './types.ts';

const VERSION_READ = 'The version of the period that you read. Any other is a CONFLICT.';

function periodFields(t: InputBuilder): { [Key in keyof PeriodKey]: InputFieldRef<SchemaTypes, PeriodKey[Key]> } {
  return {
    planId: t.id({ required: true, description: 'The approved plan.' }),
    period: t.int({ required: true, description: 'Its period, counted from 1.' }),
  };
}

const ActualReadInput = builder.inputType('ActualReadInput', {
  description: 'Recorded figures as you read them. Null means that none was recorded.',
  fields: (t) => mapFields(ACTUAL, (key) => t.float({ description: `The recorded \`${key}\`.` })),
});

const ActualInput = builder.inputType('ActualInput', {
  description: 'What happened at one site. A figure left out stays as it is; null clears it.',
  fields: (t) => ({
    site: t.string({ required: true, description: 'The customer’s external id.' }),
    ...mapFields(ACTUAL, (_key, description) => t.float({ description })),
    read: t.field({
      type: ActualReadInput,
      description: 'If a figure named here has since changed, that is a CONFLICT.',
    }),
  }),
});

const FigureType = builder.enumType('ActualFigure', {
  description: 'What a file’s quantities are.',
  values: {
    DELIVERED: { value: 'delivered', description: 'What was delivered.' },
    DEMAND: { value: 'demand', description: 'What was asked for.' },
    COUNTED: { value: 'counted', description: 'Stock counted at the end of the period.' },
  } as const,
});

mutation('actualsRecord', {
  description: 'Records deliveries, demand and stock counts for the current period.',
  input: (t) => ({
    ...periodFields(t),
    version: t.int({ description: VERSION_READ }),
    lines: t.field({ type: [ActualInput], required: true, description: 'The sites to change.' }),
  }),
  returns: { operation: [OperationType, 'The period.'] },
  run: async (ctx, input) => ({ operation: await recordActuals(ctx, input) }),
});

mutation('actualsImport', {
  description:
    'Records one figure for the current period from a spreadsheet with a row for each site, or with dated lines.',
  input: (t) => ({
    ...periodFields(t),
    base64: t.string({ required: true, description: 'The file: CSV, TSV or xlsx, up to 1 MB.' }),
    figure: t.field({ type: FigureType, required: true, description: 'What its quantities are.' }),
    column: t.string({ description: 'The column that holds them. Left out: the one named as the figure, or a guess.' }),
  }),
  returns: { operation: [OperationType, 'The period.'], warnings: [['String'], 'What was guessed or skipped.'] },
  run: (ctx, input) => importActuals(ctx, input),
});

mutation('transfersSuggest', {
  description: 'Works out the transfers worth making, given the period’s stock and demand.',
  input: (t) => periodFields(t),
  returns: { operation: [OperationType, 'The period, with its suggestions.'] },
  run: async (ctx, input) => ({ operation: await suggestTransfers(ctx, input) }),
});

mutation('transferDecide', {
  description: 'Accepts or rejects a transfer. Until the period is closed, the decision can be changed.',
  input: (t) => ({
    ...periodFields(t),
    transferId: t.id({ required: true, description: 'The transfer.' }),
    accept: t.boolean({ required: true, description: 'Whether it is made.' }),
  }),
  returns: { operation: [OperationType, 'The period.'] },
  run: async (ctx, input) => ({ operation: await decideTransfer(ctx, input) }),
});

mutation('periodClose', {
  description: 'Moves stock and history on, and makes the next scenario. Closing again does nothing more.',
  input: (t) => ({ ...periodFields(t), version: t.int({ description: VERSION_READ }) }),
  returns: { operation: [OperationType, 'The closed period.'] },
  run: async (ctx, input) => ({ operation: await closePeriod(ctx, input) }),
});
