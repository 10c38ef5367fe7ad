import { type DateOrder, type DecimalMark, describeIssue, type Reading, type ReadOptions } from '@tideover/tables';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { CommandError } from './errors.ts';
import { warn } from './terminal/output.ts';

export interface ReadFlags {
  map?: Record<string, string>;
  sheet?: string;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  encoding?: string;
}

/** Adds the flags that settle what a spreadsheet leaves open, whichever file it is. */
export function addFormatOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--date-order <order>', 'how to read 01/02/03').choices(['day-first', 'month-first', 'year-first']),
    )
    .addOption(new Option('--decimal <mark>', 'the decimal mark, where 1,234 is ambiguous').choices(['point', 'comma']))
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250');
}

/** Adds all flags of `ReadFlags`, for a command that reads one table. */
export function addReadOptions(command: Command): Command {
  return addFormatOptions(
    command
      .option(
        '--map <field=column...>',
        'the column of a field, by heading or letter; FIELD= leaves it out',
        addMapping,
      )
      .option('--sheet <name>', 'the sheet of a workbook'),
  );
}

export function addMapping(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as FIELD=COLUMN, such as quantity=Sold.');
  return { ...earlier, [text.slice(0, at).trim()]: text.slice(at + 1) };
}

export function readOptions({ map, sheet, dateOrder, decimal, encoding }: ReadFlags): ReadOptions {
  return { mapping: map, sheet, dateOrder, decimal, encoding };
}

/** Prints a reading's warnings, and throws its errors. */
export function accepted<Read extends Reading<unknown>>(path: string, reading: Read): Read {
  if (reading.errors.length > 0)
    throw new CommandError(reading.errors.map((issue) => `${path}: ${describeIssue(issue)}`).join('\n'));
  for (const issue of reading.warnings) warn(`${path}: ${describeIssue(issue)}`);
  return reading;
}
