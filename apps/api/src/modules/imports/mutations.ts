import type { InputShapeFromFields } from '@pothos/core';
import type { TableKind } from '@tideover/tables';
import { builder } from '../../platform/graphql/builder.ts';
import { mutation, type InputBuilder } from '../../platform/graphql/mutation.ts';
import { validate } from '../../platform/validate.ts';
import { externalIdSchema } from '../networks/site-rules.ts';
import { importFile, previewImport } from './import-file.ts';
import type { TableRequest } from './read-task.ts';
import { ImportReportType, TableKindType } from './report-types.ts';
import { ImportType } from './types.ts';
import { undoImport } from './undo-import.ts';

const DateOrderType = builder.enumType('DateOrder', {
  description: 'How to read a date such as 01/02/03.',
  values: {
    DAY_FIRST: { value: 'day-first', description: '1 February 2003.' },
    MONTH_FIRST: { value: 'month-first', description: '2 January 2003.' },
    YEAR_FIRST: { value: 'year-first', description: '3 February 2001.' },
  } as const,
});

const DecimalMarkType = builder.enumType('DecimalMark', {
  description: 'How to read a number such as 1,234.',
  values: {
    POINT: { value: 'point', description: 'The point marks decimals, so it is over a thousand.' },
    COMMA: { value: 'comma', description: 'The comma marks decimals, so it is a little over one.' },
  } as const,
});

const MappingInput = builder.inputType('ColumnMappingInput', {
  description: 'Names the column of a field, in place of the guess.',
  fields: (t) => ({
    field: t.string({ required: true, description: 'Such as `site`, `quantity`, `year` or `holdingCost`.' }),
    column: t.string({ description: 'The column’s heading or letter. Null leaves the field out.' }),
  }),
});

/* eslint-disable @typescript-eslint/explicit-function-return-type -- Pothos derives the input types from these. */
const fileFields = (t: InputBuilder) => ({
  networkId: t.id({ required: true, description: 'The network to import into.' }),
  fileName: t.string({ description: 'The name to show in the history. The format is told from the content.' }),
  base64: t.string({ description: 'The file, if it has under 20 MB.' }),
  uploadId: t.id({ description: 'Instead of `base64`, a file sent to `POST /api/networks/{id}/uploads`.' }),
});

const readingFields = (t: InputBuilder) => ({
  sheet: t.string({ description: 'The sheet of a workbook. By default, the one that fits best.' }),
  mapping: t.field({
    type: [MappingInput],
    description: 'Corrections to the guessed columns. The network remembers them.',
  }),
  dateOrder: t.field({ type: DateOrderType, description: 'Needed only where the column leaves it open.' }),
  decimal: t.field({ type: DecimalMarkType, description: 'Needed only where the table leaves it open.' }),
  encoding: t.string({ description: 'Such as `windows-1250`, where the guess is wrong.' }),
  product: t.string({ description: 'The external id of the product for rows that name none.' }),
});
/* eslint-enable @typescript-eslint/explicit-function-return-type */

const TableInput = builder.inputType('ImportTableInput', {
  description: 'One table of a file, and how to read it.',
  fields: (t) => ({
    kind: t.field({ type: TableKindType, required: true, description: 'What it holds.' }),
    ...readingFields(t),
  }),
});

function requestOf(input: InputShapeFromFields<ReturnType<typeof readingFields>> & { kind: TableKind }): TableRequest {
  return {
    kind: input.kind,
    sheet: input.sheet ?? undefined,
    mapping: Object.fromEntries((input.mapping ?? []).map(({ field, column }) => [field, column ?? ''])),
    dateOrder: input.dateOrder ?? undefined,
    decimal: input.decimal ?? undefined,
    encoding: input.encoding ?? undefined,
    product: input.product == null ? undefined : validate(externalIdSchema, input.product, 'product'),
  };
}

const IMPORTED: { report: [typeof ImportReportType, string]; import: [typeof ImportType, string] } = {
  report: [ImportReportType, 'How the file was read, and what changed.'],
  import: [ImportType, 'The entry in the history, to undo it. Null if nothing changed.'],
};
const ALL_TABLES = 'The tables to read. By default, every sheet whose name or headings tell what it holds.';

const BY_KIND: Record<TableKind, string> = {
  sites: 'Adds and updates sites from a spreadsheet. Sites that it does not list stay.',
  demand: 'Sets the demand of each site, product and date in a spreadsheet. Other dates stay.',
  stock: 'Sets the stock of each site counted in a spreadsheet.',
  distances: 'Sets the road distance of each pair of sites in a spreadsheet.',
};

for (const [kind, description] of Object.entries(BY_KIND) as [TableKind, string][]) {
  mutation(`${kind}Import`, {
    description: `${description} All or nothing.`,
    input: (t) => ({ ...fileFields(t), ...readingFields(t) }),
    returns: IMPORTED,
    run: (ctx, input) => importFile(ctx, { ...input, tables: [requestOf({ ...input, kind })] }),
  });
}

mutation('fileImport', {
  description: 'Imports any tables of one file together, such as a workbook with a whole network. All or nothing.',
  input: (t) => ({ ...fileFields(t), tables: t.field({ type: [TableInput], description: ALL_TABLES }) }),
  returns: IMPORTED,
  run: (ctx, input) => importFile(ctx, { ...input, tables: input.tables?.map(requestOf) }),
});

mutation('importPreview', {
  description: 'Says what `fileImport` would do, and changes nothing. Faults in the file are in the report.',
  input: (t) => ({ ...fileFields(t), tables: t.field({ type: [TableInput], description: ALL_TABLES }) }),
  returns: { report: [ImportReportType, 'How the file is read, and what would change.'] },
  run: async (ctx, input) => ({ report: await previewImport(ctx, { ...input, tables: input.tables?.map(requestOf) }) }),
});

mutation('importUndo', {
  description:
    'Puts back what an import replaced and removes what it added. Refused if that would lose a later change.',
  input: (t) => ({ importId: t.id({ required: true, description: 'The import.' }) }),
  returns: { import: [ImportType, 'The import, now undone.'] },
  run: async (ctx, { importId }) => ({ import: await undoImport(ctx, importId) }),
});
