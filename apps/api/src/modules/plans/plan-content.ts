import type { Database, Plan, PlanVersion, Prisma } from '@tideover/db';
import type { CostParts, DatedPlan } from '@tideover/planner';
import type { Lock } from '@tideover/solver';
import { batchedBy } from '../../platform/batched.ts';
import type { Context } from '../../platform/context.ts';
import { fromJson } from '../../platform/stored.ts';
import { VersionedCache } from '../../platform/versioned-cache.ts';
import { outlineOf, type Outline, type OutlineSite } from '../scenarios/freeze-case.ts';

/** A dated plan with what is needed to show it. */
export interface PlanView {
  content: DatedPlan;
  outline: Outline;
  locks: Lock[];
  /** Finds a site by the external id that the content uses. */
  site(externalId: string): OutlineSite | undefined;
}

export interface PlanSummary {
  feasible: boolean;
  cost: CostParts;
  fillRate: number;
  distance: number;
  routeCount: number;
  stopCount: number;
}

type StoredSource = Pick<Plan, 'id' | 'version' | 'caseId'>;

/** Stored content is named by a plan and one of its versions; an unsaved edit carries its own. */
export type ContentSource = StoredSource | { view: PlanView };

export function createView(content: DatedPlan, outline: Outline, locks: Lock[]): PlanView {
  const sites = new Map([outline.warehouse, ...outline.sites].map((site) => [site.externalId, site]));
  return { content, outline, locks, site: (externalId) => sites.get(externalId) };
}

export function summarise({ feasible, cost, outlook, periods }: DatedPlan): PlanSummary {
  const routes = periods.flatMap((period) => period.routes);
  const stopCount = routes.reduce((count, route) => count + route.stops.length, 0);
  return {
    feasible,
    cost,
    fillRate: outlook.fillRate,
    distance: outlook.distance,
    routeCount: routes.length,
    stopCount,
  };
}

const keyOf = (planId: string, number: number): string => `${planId}/${number}`;

function versionsNamed(keys: string[]): Prisma.PlanVersionWhereInput {
  return { OR: keys.map((key) => key.split('/')).map(([planId, number]) => ({ planId, number: Number(number) })) };
}

const summaryRow = batchedBy(
  (db: Database, keys) => db.planVersion.findMany({ where: versionsNamed(keys), omit: { content: true } }),
  (row) => keyOf(row.planId, row.number),
);

const contentRow = batchedBy(
  (db: Database, keys) => db.planVersion.findMany({ where: versionsNamed(keys) }),
  (row) => keyOf(row.planId, row.number),
);

export function hasVersion(plan: Plan, number: number): boolean {
  return number >= 1 && number <= plan.version;
}

/** A version's row less its content. */
export function versionHeadOf(ctx: Context, plan: Pick<Plan, 'id' | 'version'>): Promise<Omit<PlanVersion, 'content'>> {
  return summaryRow.existing(ctx, keyOf(plan.id, plan.version));
}

export async function locksOf(ctx: Context, source: ContentSource): Promise<Lock[]> {
  if ('view' in source) return source.view.locks;
  return fromJson<Lock[] | null>((await versionHeadOf(ctx, source)).locks) ?? [];
}

export async function summaryOf(ctx: Context, source: ContentSource): Promise<PlanSummary> {
  if ('view' in source) return summarise(source.view.content);
  return fromJson<PlanSummary>((await versionHeadOf(ctx, source)).summary);
}

const CACHED_VIEWS = 8;
const views = new VersionedCache<PlanView>(CACHED_VIEWS);

/** A saved version never changes, so its readers share one view, which none may alter. The caller has checked access. */
export async function viewOf(ctx: Context, source: ContentSource): Promise<PlanView> {
  if ('view' in source) return source.view;
  // A transaction may see a version that is never committed, and whose number is then used again.
  if (ctx.db !== ctx.services.prisma) return loadView(ctx, source);
  return views.get(keyOf(source.id, source.version), source.caseId, () => loadView(ctx, source));
}

async function loadView(ctx: Context, source: StoredSource): Promise<PlanView> {
  const [row, outline] = await Promise.all([
    contentRow.existing(ctx, keyOf(source.id, source.version)),
    outlineOf(ctx, source.caseId),
  ]);
  return createView(fromJson<DatedPlan>(row.content), outline, fromJson<Lock[] | null>(row.locks) ?? []);
}
