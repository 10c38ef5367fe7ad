import { parentPort } from 'node:worker_threads';
import {
  assessPlan,
  comparePlans,
  prepareCase,
  suggestTransfers,
  type Case,
  type PeriodActuals,
  type PlanRoutes,
  type PreparedCase,
} from '@tideover/planner';
import { InputError, type Lock } from '@tideover/solver';

/** A prepared case holds its sampled demand, so its size follows its sites times its periods. */
const MAX_SITE_PERIODS = 20_000;
const MAX_CASES = 24;

const operations = {
  assess: ([prepared]: PreparedCase[], { periods, locks }: { periods: PlanRoutes; locks: Lock[] }) =>
    assessPlan(prepared!, periods, { locks }),
  compare: (cases: PreparedCase[], plans: PlanRoutes[]) =>
    comparePlans(cases.map((prepared, index) => ({ prepared, periods: plans[index]! }))),
  suggestTransfers: ([prepared]: PreparedCase[], actuals: PeriodActuals) => suggestTransfers(prepared!, actuals),
};

export type Operations = typeof operations;

export interface Question {
  operation: keyof Operations;
  caseIds: string[];
  input: unknown;
  /** Sent only after the thread has answered that it lacks a case. */
  cases?: Record<string, Case>;
}

export type Answer = { result: unknown } | { lacksCase: true } | { badInput: string };

/** The least recently used comes first. */
const kept = new Map<string, PreparedCase>();

function forgetOldest(spared: number): void {
  const sizeOf = ({ input }: PreparedCase): number => input.sites.length * input.settings.horizon;
  let size = [...kept.values()].reduce((sum, prepared) => sum + sizeOf(prepared), 0);
  for (const [id, prepared] of kept) {
    if (kept.size <= spared || (size <= MAX_SITE_PERIODS && kept.size <= MAX_CASES)) return;
    kept.delete(id);
    size -= sizeOf(prepared);
  }
}

function answer({ operation, caseIds, input, cases }: Question): Answer {
  if (!cases && caseIds.some((id) => !kept.has(id))) return { lacksCase: true };
  try {
    const prepared = caseIds.map((id) => {
      const found = kept.get(id) ?? prepareCase(cases![id]!);
      kept.delete(id);
      kept.set(id, found);
      return found;
    });
    forgetOldest(new Set(caseIds).size);
    return { result: operations[operation](prepared, input as never) };
  } catch (error) {
    if (error instanceof InputError) return { badInput: error.message };
    throw error;
  }
}

parentPort?.on('message', (question: Question) => parentPort?.postMessage(answer(question)));
