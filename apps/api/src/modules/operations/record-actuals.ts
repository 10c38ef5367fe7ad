import type { Site } from '@tideover/db';
import { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { conflict, notFound } from '../../platform/refusal.ts';
import { toJson } from '../../platform/stored.ts';
import { amountSchema, requireVersion, validate, withoutNulls } from '../../platform/validate.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import type { Actual } from './ledger.ts';
import { actualsOf, findPeriod, lockPeriod, requireCurrent, touch } from './operating-period.ts';
import type { OperatingPeriod, PeriodKey } from './operating-period.ts';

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
    const customers = await customersOf(tx, period);
    validate(linesSchema, input.lines, 'lines').forEach(({ site: externalId, read, ...figures }, index) => {
      const site = customers.get(externalId);
      if (!site) {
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

/** The plan's customers by the external ids that they have today, which may not be those it was made with. */
export async function customersOf({ db }: Context, { view }: OperatingPeriod): Promise<Map<string, Site>> {
  const sites = await db.site.findMany({ where: { id: { in: view.outline.sites.map(({ id }) => id) } } });
  return new Map(sites.map((site) => [site.externalId, site]));
}
