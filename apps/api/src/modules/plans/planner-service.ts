import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Comparison, DatedPlan, PeriodActuals, PlanRoutes, TransferSuggestion } from '@tideover/planner';
import type { Lock } from '@tideover/solver';
import type { Context } from '../../platform/context.ts';
import { invalid } from '../../platform/refusal.ts';
import { loadCase } from '../scenarios/freeze-case.ts';
import type { Answer, Operations, Question } from './planner-thread.ts';

const MEMORY_LIMIT_MB = 3072;
const IDLE_MS = 15 * 60_000;

/** A thread that keeps cases prepared between requests. It starts when first asked, and again after a crash. */
class PlannerThread {
  private worker?: Worker;
  private idle?: NodeJS.Timeout;
  private last: Promise<unknown> = Promise.resolve();

  async ask<Name extends keyof Operations>(
    ctx: Context,
    operation: Name,
    caseIds: string[],
    input: Parameters<Operations[Name]>[1],
  ): Promise<ReturnType<Operations[Name]>> {
    let answer = await this.enqueue({ operation, caseIds, input });
    if ('lacksCase' in answer) {
      const cases = await Promise.all([...new Set(caseIds)].map(async (id) => [id, await loadCase(ctx, id)] as const));
      answer = await this.enqueue({ operation, caseIds, input, cases: Object.fromEntries(cases) });
    }
    if ('badInput' in answer) throw invalid(answer.badInput);
    return (answer as { result: ReturnType<Operations[Name]> }).result;
  }

  /** One question at a time, so that a crash fails only the request that caused it. */
  private enqueue(question: Question): Promise<Answer> {
    const answer = this.last.then(() => this.send(question));
    this.last = answer.catch(() => undefined);
    return answer;
  }

  private async send(question: Question): Promise<Answer> {
    clearTimeout(this.idle);
    const worker = (this.worker ??= new Worker(new URL('./planner-thread.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
    }));
    worker.postMessage(question);
    try {
      const [answer] = (await once(worker, 'message')) as [Answer];
      worker.unref();
      this.idle = setTimeout(() => this.end(), IDLE_MS).unref();
      return answer;
    } catch (error) {
      this.end();
      throw error;
    }
  }

  private end(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}

// Comparisons have their own thread, so that a long one never holds up someone's drag.
const [editing, comparing] = [new PlannerThread(), new PlannerThread()];

// The first use of a large case takes seconds, so call these outside a transaction.

export function assessRoutes(ctx: Context, caseId: string, periods: PlanRoutes, locks: Lock[]): Promise<DatedPlan> {
  return editing.ask(ctx, 'assess', [caseId], { periods, locks });
}

export function compareRoutes(ctx: Context, plans: { caseId: string; periods: PlanRoutes }[]): Promise<Comparison> {
  const caseIds = plans.map(({ caseId }) => caseId);
  return comparing.ask(
    ctx,
    'compare',
    caseIds,
    plans.map(({ periods }) => periods),
  );
}

export function suggestTransfersFor(ctx: Context, caseId: string, actuals: PeriodActuals): Promise<TransferSuggestion> {
  return editing.ask(ctx, 'suggestTransfers', [caseId], actuals);
}
