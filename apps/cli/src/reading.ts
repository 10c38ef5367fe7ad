import type { DateOrder, DecimalMark, ReadOptions } from '@tideover/tables';
import { type Command, InvalidArgumentError, Option } from 'commander';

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
