import { describeIssue, type Choice, type Issue } from '@tideover/tables';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import { total, type DemandSummary, type ImportReport, type TableReport } from './report.ts';

export const TableKindType = builder.enumType('TableKind', {
  description: 'What a table holds.',
  values: {
    SITES: { value: 'sites', description: 'Warehouses and customers, with capacities and stock.' },
    DEMAND: { value: 'demand', description: 'Demand history, long or wide.' },
    STOCK: { value: 'stock', description: 'Stock counts.' },
    DISTANCES: { value: 'distances', description: 'Road distances, as a matrix or a list of pairs.' },
  } as const,
});

const TableShapeType = builder.enumType('TableShape', {
  description: 'How a table lays out its values.',
  values: {
    LONG: { value: 'long', description: 'A row for each record.' },
    PERIODS_ACROSS: { value: 'periods-across', description: 'A row for each site and a column for each period.' },
    PERIODS_DOWN: { value: 'periods-down', description: 'A row for each period and a column for each site.' },
    MATRIX: { value: 'matrix', description: 'Sites down the side and across the top.' },
  } as const,
});

const COUNTS = {
  rowsRead: 'Data rows in the file, leaving out titles, blank rows and totals.',
  added: 'Records that are new. Order lines of one site, product and date make one record.',
  changed: 'Records that replace another value.',
  unchanged: 'Records that the network already holds.',
  skipped: 'Records left out by a rule that a warning states.',
};

const IssueType = builder.objectRef<Issue>('ImportIssue').implement({
  description: 'A warning or an error about a table.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Its kind, such as `returns`. Later releases may add kinds.' }),
    message: t.exposeString('message', { description: 'What was found, and what was done or can be done.' }),
    text: t.string({ description: 'The message, after its place.', resolve: describeIssue }),
    row: t.exposeInt('row', { nullable: true, description: 'Its first row, as a spreadsheet numbers it.' }),
    column: t.exposeString('column', { nullable: true, description: 'The heading of its column.' }),
    rows: t.intList({ description: 'Its rows, up to 100.', resolve: ({ rows, row }) => rows ?? (row ? [row] : []) }),
    rowCount: t.int({ description: 'How many rows it concerns.', resolve: ({ count, row }) => count ?? (row ? 1 : 0) }),
  }),
});

const asEnumValue = (value: string): string => value.toUpperCase().replace('-', '_');

const AnswerType = builder.objectRef<Choice['answers'][number]>('ImportAnswer').implement({
  description: 'One way to read what a table leaves open.',
  fields: (t) => ({
    value: t.string({
      description: 'The enum value to give for the option.',
      resolve: ({ value }) => asEnumValue(value),
    }),
    label: t.exposeString('label', { description: 'What the example would then mean.' }),
  }),
});

const ChoiceType = builder.objectRef<Choice>('ImportChoice').implement({
  description: 'Something that a table leaves open, such as whether 01/02/2024 is in January.',
  fields: (t) => ({
    option: t.exposeString('option', { description: 'The input that settles it: `dateOrder` or `decimal`.' }),
    question: t.exposeString('question', { description: 'The question, with an example from the table.' }),
    answers: t.expose('answers', { type: [AnswerType], description: 'The possible answers.' }),
    assumed: t.string({
      nullable: true,
      description: 'The answer assumed. Null if the table cannot be imported without one.',
      resolve: ({ assumed }) => assumed && asEnumValue(assumed),
    }),
  }),
});

const MappingType = builder.objectRef<[string, string]>('ColumnMapping').implement({
  description: 'The column that a field was read from.',
  fields: (t) => ({
    field: t.string({ description: 'Such as `quantity`.', resolve: ([field]) => field }),
    column: t.string({ description: 'The column’s heading.', resolve: ([, column]) => column }),
  }),
});

const ExcerptType = builder.objectRef<TableReport['preview']>('TableExcerpt').implement({
  description: 'The top of a table, as text.',
  fields: (t) => ({
    columns: t.exposeStringList('columns', { description: 'The headings.' }),
    rows: t.field({
      type: t.listRef(t.listRef('String')),
      description: 'The first rows.',
      resolve: ({ rows }) => rows,
    }),
  }),
});

const TotalType = builder.objectRef<DemandSummary['totals'][number]>('ProductTotal').implement({
  description: 'The sum of one product’s quantities in a table, returns included.',
  fields: (t) => ({
    product: t.exposeString('product', { nullable: true, description: 'Its id, if the table names it.' }),
    quantity: t.exposeFloat('quantity', { description: 'The sum.' }),
  }),
});

const DemandSummaryType = builder.objectRef<DemandSummary>('ImportedDemandSummary').implement({
  description: 'Figures to check against the spreadsheet.',
  fields: (t) => ({
    siteCount: t.exposeInt('siteCount', { description: 'How many sites have rows.' }),
    from: t.expose('from', { type: 'Date', description: 'The first date.' }),
    until: t.expose('until', { type: 'Date', description: 'The last date.' }),
    totals: t.expose('totals', { type: [TotalType], description: 'The totals of the 20 largest products.' }),
  }),
});

const TableReportType = builder.objectRef<TableReport>('TableReport').implement({
  description: 'How one table was read, and what it does to the network.',
  fields: (t) => ({
    kind: t.expose('kind', { type: TableKindType, description: 'What it was read as.' }),
    sheet: t.string({
      nullable: true,
      description: 'Its sheet, in a workbook.',
      resolve: ({ layout }) => layout.sheet,
    }),
    encoding: t.string({
      nullable: true,
      description: 'The encoding of a text file.',
      resolve: ({ layout }) => layout.encoding,
    }),
    separator: t.string({
      nullable: true,
      description: 'The separator of a text file.',
      resolve: ({ layout }) => layout.separator,
    }),
    headerRow: t.int({
      nullable: true,
      description: 'The row of its header; 0 if it has none.',
      resolve: ({ layout }) => layout.headerRow,
    }),
    shape: t.field({
      type: TableShapeType,
      nullable: true,
      description: 'Its layout.',
      resolve: ({ layout }) => layout.shape,
    }),
    mapping: t.field({
      type: [MappingType],
      description: 'The columns used.',
      resolve: ({ layout }) => Object.entries(layout.mapping),
    }),
    choices: t.field({
      type: [ChoiceType],
      description: 'What it leaves open.',
      resolve: ({ layout }) => layout.choices,
    }),
    source: t.field({
      type: ExcerptType,
      description: 'All its headings, and the first rows of the first 60 columns, as they stand in the file.',
      resolve: ({ layout }) => ({ columns: layout.columns, rows: layout.sample }),
    }),
    records: t.expose('preview', { type: ExcerptType, description: 'The first records, as they were understood.' }),
    demand: t.expose('demand', {
      type: DemandSummaryType,
      nullable: true,
      description: 'For demand, its span and totals.',
    }),
    ...mapFields(COUNTS, (key, description) => t.exposeInt(key, { description })),
    changes: t.exposeStringList('examples', { description: 'The first 20 changes to stored values, in words.' }),
    warnings: t.expose('warnings', { type: [IssueType], description: 'Guesses made and rules applied.' }),
    errors: t.expose('errors', { type: [IssueType], description: 'What stops the import, up to 100 faults.' }),
  }),
});

export const ImportReportType = builder.objectRef<ImportReport>('ImportReport').implement({
  description: 'What an import did, or would do.',
  fields: (t) => ({
    fileName: t.exposeString('fileName', { description: 'The name of the file.' }),
    sheets: t.stringList({
      description: 'All sheets of a workbook.',
      resolve: ({ tables }) => tables[0]?.layout.sheets ?? [],
    }),
    tables: t.expose('tables', { type: [TableReportType], description: 'The tables read, sites first.' }),
    ...mapFields(COUNTS, (key, description) => t.int({ description, resolve: (report) => total(report, key) })),
    warnings: t.field({
      type: [IssueType],
      description: 'The warnings of all tables.',
      resolve: ({ tables }) => tables.flatMap((table) => table.warnings),
    }),
  }),
});
