import { describeIssue } from '@tideover/tables';
import type { Context } from '../../platform/context.ts';
import { inFilesTurn, inThread } from '../../platform/jobs/in-thread.ts';
import { invalid, limitExceeded, Refusal } from '../../platform/refusal.ts';
import { decodeBase64 } from '../imports/uploads.ts';
import { productById } from '../networks/find.ts';
import { plans } from '../plans/find.ts';
import type { ActualsOrder, ActualsRows } from './actuals-task.ts';
import { total } from './ledger.ts';
import { findPeriod, requireCurrent, type OperatingPeriod, type PeriodKey } from './operating-period.ts';
import { customersOf, recordActuals } from './record-actuals.ts';

const MAX_FILE_BYTES = 1_000_000;

export async function importActuals(
  ctx: Context,
  { base64, figure, column, ...key }: PeriodKey & Pick<ActualsOrder, 'figure' | 'column'> & { base64: string },
): Promise<{ operation: OperatingPeriod; warnings: string[] }> {
  const period = await findPeriod(ctx, await plans.require(ctx, key.planId, 'edit'), key.period);
  requireCurrent(period);
  const bytes = decodeBase64(base64);
  if (bytes.length > MAX_FILE_BYTES)
    throw limitExceeded('One period’s file may be 1 MB. Use the demand import.', 'base64');
  const order: ActualsOrder = { bytes, figure, column, knownSites: [...(await customersOf(ctx, period)).keys()] };
  const { records, warnings, errors } = await inFilesTurn(() =>
    inThread<ActualsRows>(new URL('./actuals-task.js', import.meta.url), order),
  );
  if (errors.length > 0) {
    throw new Refusal(errors.map((issue) => ({ code: 'INVALID', field: 'base64', message: describeIssue(issue) })));
  }

  const { externalId: product } = await productById.existing(ctx, period.productId);
  const isInPeriod = (date: string | null): boolean =>
    date === null || (date >= period.startsOn && (figure === 'counted' || date <= period.endsOn));
  const used = records.filter((record) => (record.product ?? product) === product && isInPeriod(record.date));
  if (used.length === 0) throw invalid('The file has no row for this period’s customers, product and dates.', 'base64');
  const figures = new Map<string, number>();
  for (const { site, quantity } of used) figures.set(site, total([figures.get(site) ?? 0, Math.max(0, quantity)]));

  const lines = [...figures].map(([site, quantity]) => ({ site, [figure]: quantity }));
  const skipped = records.length - used.length;
  const remarks = skipped > 0 ? [`Rows for other dates or products were left out: ${skipped}.`] : [];
  return {
    operation: await recordActuals(ctx, { ...key, lines }),
    warnings: [...warnings.map(describeIssue), ...remarks],
  };
}
