import { writeCsv } from '@tideover/tables';
import type { Context } from '../../platform/context.ts';
import { invalid, notFound } from '../../platform/refusal.ts';
import { teamIdVia } from '../networks/find.ts';
import { plans } from '../plans/find.ts';
import { hasVersion, viewOf } from '../plans/plan-content.ts';
import { planGeoJson } from './plan-geojson.ts';
import { PLAN_TABLES, planTables, type ExportedPlan } from './plan-tables.ts';
import { workbookOf, type Download } from './download.ts';

export async function exportPlan(
  ctx: Context,
  input: { planId: string; format: string; version?: string; table?: string },
): Promise<Download> {
  const { format, table = 'deliveries' } = input;
  const plan = await plans.require(ctx, input.planId, 'read');
  const version = Number(input.version ?? plan.version);
  if (!Number.isInteger(version) || !hasVersion(plan, version))
    throw notFound('The plan has no such version.', 'version');
  const { content, outline } = await viewOf(ctx, { ...plan, version });
  const { currency } = await ctx.db.team.findUniqueOrThrow({ where: { id: await teamIdVia(plan, ctx) } });
  // An approval is of the newest version only.
  const status = version === plan.version ? plan.status : 'EARLIER_VERSION';
  const exported: ExportedPlan = { name: plan.name, version, status, currency, content, outline };
  const name = `${plan.name} v${version}`;

  switch (format) {
    case 'xlsx':
      return { name, format, body: await workbookOf({ tables: planTables(exported) }) };
    case 'json':
      return { name, format, body: JSON.stringify(content, null, 2) };
    case 'geojson':
      return { name, format, body: JSON.stringify(planGeoJson(exported)) };
    case 'csv': {
      const chosen = planTables(exported)[PLAN_TABLES.findIndex((known) => known === table)];
      if (!chosen) throw invalid(`The tables are ${PLAN_TABLES.join(', ')}.`, 'table');
      return { name: `${name} ${table}`, format, body: writeCsv(chosen) };
    }
    default:
      throw notFound('A plan is exported as xlsx, csv, json or geojson.');
  }
}
