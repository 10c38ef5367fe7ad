import {
  columnName,
  describeIssue,
  readDemand,
  readDistances,
  type Reading,
  readSites,
  readStock,
  type TableKind,
} from '@tideover/tables';
import { type Command, Option } from 'commander';
import { exitStatus } from '../errors.ts';
import { readBytes } from '../files.ts';
import { formatOption } from '../options.ts';
import { addReadOptions, type ReadFlags, readOptions } from '../reading.ts';
import { formatNumber, note, print, printable, warn } from '../terminal/output.ts';
import { printTable } from '../terminal/table.ts';

const READERS = { sites: readSites, demand: readDemand, stock: readStock, distances: readDistances };
const RECORDS_SHOWN = 10;

export function define(command: Command): void {
  command
    .argument('<file>', 'a CSV, TSV or xlsx file')
    .addOption(new Option('--as <kind>', 'what the table holds').choices(Object.keys(READERS)).makeOptionMandatory());
  addReadOptions(command)
    .addOption(formatOption())
    .action(async (path: string, flags: ReadFlags & { as: TableKind; format: string }) => {
      const reading: Reading<object> = READERS[flags.as](await readBytes(path), readOptions(flags));
      if (flags.format === 'json') printAsJson(reading, flags.as);
      else printSummary(reading);
      for (const issue of reading.warnings) warn(describeIssue(issue));
      for (const issue of reading.errors) note(`error: ${printable(describeIssue(issue))}`);
      if (reading.errors.length > 0) process.exitCode = exitStatus.badInput;
    });
}

/** A line for each record, printed in pieces, as millions of them would not fit one string. */
function printAsJson({ records, warnings, errors, layout }: Reading<object>, kind: TableKind): void {
  const line = (record: object): string =>
    JSON.stringify(
      kind === 'sites'
        ? Object.fromEntries(Object.entries(record).map(([field, value]) => [columnName(field), value]))
        : record,
    );
  print('{\n  "records": [');
  for (let start = 0; start < records.length; start += 10_000) {
    const lines = records.slice(start, start + 10_000).map((record) => `    ${line(record)}`);
    print(lines.join(',\n') + (start + lines.length < records.length ? ',' : ''));
  }
  const rest = { warnings, errors, layout: { ...layout, sample: undefined } };
  print(`  ],${JSON.stringify(rest, null, 2).slice(1)}`);
}

function printSummary({ records, rows, rowsRead, layout }: Reading<object>): void {
  const { format, sheet, encoding, separator, headerRow, shape, mapping } = layout;
  if (shape) {
    const source =
      format === 'xlsx'
        ? `Sheet "${sheet}"`
        : `Text in ${encoding}, separated by ${separator === '\t' ? 'tabs' : `"${separator}"`}`;
    print(
      printable(`${source}; ${headerRow ? `header in row ${headerRow}` : 'no header'}; ${shape.replace('-', ' ')}.`),
    );
    print();
    printTable(
      ['Field', 'Column'],
      Object.entries(mapping).map(([field, column]) => [columnName(field), column]),
    );
  }
  if (records.length > 0) {
    const shown = records.slice(0, RECORDS_SHOWN) as Record<string, string | number | number[] | null>[];
    const fields = [...new Set(shown.flatMap(Object.keys))].filter((field) =>
      shown.some((record) => record[field] != null),
    );
    print();
    printTable(
      ['Row', ...fields.map(columnName)],
      shown.map((record, index) => [rows[index], ...fields.map((field) => String(record[field] ?? ''))]),
    );
    print(
      `\n${formatNumber(records.length)} records from ${formatNumber(rowsRead)} rows. --format json prints them all.`,
    );
  }
}
