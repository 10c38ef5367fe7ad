import {
  planCase,
  type Case,
  type DatedPlan,
  type PlanOptions,
  type PlanProgress,
  type PlanRoutes,
} from '@tideover/planner';
import { requestStop } from '@tideover/solver';
import type { TaskControl } from '../../platform/jobs/job-kind.ts';

const REPORT_SECONDS = 0.2;
const CHECKPOINT_SECONDS = 2;
const MAX_CURVE_POINTS = 400;

export type CostCurve = [seconds: number, cost: number][];

export interface SolveInput {
  content: Case;
  options: Omit<PlanOptions, 'onProgress' | 'stop'>;
  /** What earlier workers did of this solve. */
  earlier: { curve: CostCurve; fraction: number };
  /** Ends a solve that was given only iterations. */
  maxSeconds: number;
}

export interface SolveProgress {
  fraction: number;
  curve: CostCurve;
  routes?: PlanRoutes;
}

export default async function solveTask(
  { content, options, earlier, maxSeconds }: SolveInput,
  { stop, report }: TaskControl<SolveProgress>,
): Promise<{ plan: DatedPlan; curve: CostCurve }> {
  const [spent = 0] = earlier.curve.at(-1) ?? [];
  let curve = earlier.curve;
  let routes: PlanRoutes | undefined;
  let [reportedAt, savedAt] = [-Infinity, -Infinity];

  const plan = await planCase(content, {
    ...options,
    stop,
    onProgress({ elapsedSeconds, fraction, bestCost, bestRoutes }: PlanProgress) {
      if (spent + elapsedSeconds > maxSeconds) requestStop(stop);
      if (!Number.isFinite(bestCost)) return;
      curve = extend(curve, spent + elapsedSeconds, bestCost);
      if (elapsedSeconds - reportedAt < REPORT_SECONDS) return;
      reportedAt = elapsedSeconds;
      if (elapsedSeconds - savedAt >= CHECKPOINT_SECONDS) [routes, savedAt] = [bestRoutes(), elapsedSeconds];
      report({ fraction: earlier.fraction + (1 - earlier.fraction) * fraction, curve, routes });
    },
  });
  return { plan, curve };
}

/** Keeps the ends of each level stretch, and thins a long curve. */
function extend(curve: CostCurve, seconds: number, cost: number): CostCurve {
  const isLevel = curve.length > 1 && curve.slice(-2).every(([, before]) => before === cost);
  const kept = isLevel ? curve.slice(0, -1) : curve;
  return [...(kept.length < MAX_CURVE_POINTS ? kept : kept.filter((_, index) => index % 2 === 0)), [seconds, cost]];
}
