import { describeIssue, readDemand, readStock, type Issue } from '@tideover/tables';
import type { Context } from '../../platform/context.ts';
import { invalid, limitExceeded, Refusal } from '../../platform/refusal.ts';
import { productById } from '../networks/find.ts';
import { total, type Actual } from './ledger.ts';
import { lockPeriod, type OperatingPeriod, type PeriodKey } from './operating-period.ts';
import { customersOf, recordActuals } from './record-actuals.ts';

/** One period's figures are small, so they are read on the spot. */
const MAX_FILE_BYTES = 1_000_000;

export interface ActualsFile extends PeriodKey {
  base64: string;
  figure: keyof Actual;
  column?: string | null;
}

interface Rows {
  records: { site: string; product: string | null; date: string | null; quantity: number }[];
  warnings: Issue[];
  errors: Issue[];
}

export function importActuals(
  ctx: Context,
  input: ActualsFile,
): Promise<{ operation: OperatingPeriod; warnings: string[] }> {
  return ctx.transaction(async (tx) => {
    const period = await lockPeriod(tx, input);
    const { records, warnings, errors } = readRows(input, [...(await customersOf(tx, period)).keys()]);
    if (errors.length > 0) {
      throw new Refusal(errors.map((issue) => ({ code: 'INVALID', field: 'base64', message: describeIssue(issue) })));
    }

    const { externalId: product } = await productById.existing(tx, period.productId);
    const isInPeriod = (date: string | null): boolean =>
      date === null || (date >= period.startsOn && (input.figure === 'counted' || date <= period.endsOn));
    const used = records.filter((record) => (record.product ?? product) === product && isInPeriod(record.date));
    if (used.length === 0)
      throw invalid('The file has no row for this period’s customers, product and dates.', 'base64');
    const figures = new Map<string, number>();
    for (const { site, quantity } of used) figures.set(site, total([figures.get(site) ?? 0, Math.max(0, quantity)]));

    const lines = [...figures].map(([site, quantity]) => ({ site, [input.figure]: quantity }));
    const skipped = records.length - used.length;
    const remarks = skipped > 0 ? [`Rows for other dates or products were left out: ${skipped}.`] : [];
    return {
      operation: await recordActuals(tx, { ...input, lines }),
      warnings: [...warnings.map(describeIssue), ...remarks],
    };
  });
}

/** Dated deliveries and demand are order lines, which add up. Anything else has one figure for each site. */
function readRows({ base64, figure, column }: ActualsFile, knownSites: string[]): Rows {
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.length > MAX_FILE_BYTES)
    throw limitExceeded('One period’s file may be 1 MB. Use the demand import.', 'base64');
  const reading = (field: string): Parameters<typeof readStock>[1] => ({
    mapping: column ? { [field]: column } : undefined,
    rememberedMapping: { [field]: figure },
    knownSites,
  });
  if (figure !== 'counted') {
    const lines = readDemand(bytes, reading('quantity'));
    if (lines.layout.mapping.date || lines.errors.length === 0) return lines;
  }
  const { records, ...issues } = readStock(bytes, reading('stock'));
  return { ...issues, records: records.map(({ stock, ...record }) => ({ ...record, quantity: stock })) };
}
