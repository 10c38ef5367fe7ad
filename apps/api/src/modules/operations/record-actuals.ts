import { describeIssue, readStock } from '@tideover/tables';
import { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { conflict, invalid, limitExceeded, notFound, Refusal } from '../../platform/refusal.ts';
import { toJson } from '../../platform/stored.ts';
import { amountSchema, requireVersion, validate, withoutNulls } from '../../platform/validate.ts';
import { productById } from '../networks/find.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { total, type Actual } from './ledger.ts';
import { actualsOf, findPeriod, lockPeriod, requireCurrent, touch } from './operating-period.ts';
import type { OperatingPeriod, PeriodKey } from './operating-period.ts';

/** One period's figures are small, so they are read on the spot. */
const MAX_FILE_BYTES = 1_000_000;

const figuresSchema = z.object({
  delivered: amountSchema.nullish(),
  demand: amountSchema.nullish(),
  counted: amountSchema.nullish(),
});

const linesSchema = z.array(figuresSchema.extend({ site: z.string(), read: figuresSchema.nullish() }));

type Line = z.output<typeof linesSchema>[number];

export function recordActuals(
  ctx: Context,
  input: PeriodKey & { version?: number | null; lines: Line[] },
): Promise<OperatingPeriod> {
  return ctx.transaction(async (tx) => {
    const period = await lockPeriod(tx, input);
    requireCurrent(period);
    requireVersion(period.operation?.version ?? 0, input.version, 'period');
    const actuals = actualsOf(period);
    validate(linesSchema, input.lines, 'lines').forEach(({ site: externalId, read, ...figures }, index) => {
      const site = period.view.site(externalId);
      if (!site || site.id === period.warehouseId) {
        throw notFound(`The plan has no customer “${externalId}”.`, `lines.${index}.site`);
      }
      if (
        Object.entries(read ?? {}).some(([key, seen]) => seen !== (actuals[site.id]?.[key as keyof Actual] ?? null))
      ) {
        throw conflict(`Someone else has just recorded this for ${site.name}. Check their figure first.`);
      }
      actuals[site.id] = withoutNulls({ ...actuals[site.id], ...figures });
    });

    const { id } = await touch(tx, period);
    await tx.db.operation.update({ where: { id }, data: { actuals: toJson(actuals) } });
    // They were worked out for the old figures.
    await tx.db.transfer.deleteMany({ where: { operationId: id, status: 'SUGGESTED' } });
    const summary = `recorded actuals of ${input.lines.length} sites for ${period.startsOn}`;
    await recordPlanChange(tx, period.plan, 'actuals.recorded', summary);
    return findPeriod(tx, period.plan, period.number);
  });
}

export interface ActualsFile extends PeriodKey {
  base64: string;
  figure: keyof Actual;
  column?: string | null;
}

export function importActuals(
  ctx: Context,
  input: ActualsFile,
): Promise<{ operation: OperatingPeriod; warnings: string[] }> {
  return ctx.transaction(async (tx) => {
    const period = await lockPeriod(tx, input);
    const bytes = Buffer.from(input.base64, 'base64');
    if (bytes.length > MAX_FILE_BYTES)
      throw limitExceeded('One period’s file may be 1 MB. Use the demand import.', 'base64');
    const { records, warnings, errors } = readStock(bytes, {
      mapping: input.column ? { stock: input.column } : undefined,
      rememberedMapping: { stock: input.figure },
      knownSites: period.view.outline.sites.map((site) => site.externalId),
    });
    if (errors.length > 0) {
      throw new Refusal(errors.map((issue) => ({ code: 'INVALID', field: 'base64', message: describeIssue(issue) })));
    }

    const { externalId: product } = await productById.existing(tx, period.productId);
    const figures = new Map<string, number>();
    for (const { site, stock } of records.filter((record) => (record.product ?? product) === product)) {
      figures.set(site, input.figure === 'counted' ? stock : total([figures.get(site) ?? 0, stock]));
    }
    if (figures.size === 0) throw invalid('The file has no row for this plan’s customers and product.', 'base64');
    const lines = [...figures].map(([site, quantity]) => ({ site, [input.figure]: quantity }));
    return { operation: await recordActuals(tx, { ...input, lines }), warnings: warnings.map(describeIssue) };
  });
}
