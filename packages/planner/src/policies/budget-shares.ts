import type { PlanOptions } from '../model/results.ts';

/** Hands the time and iterations of one plan out to several searches, whose progress then reads as one. */
export class BudgetShares {
  private readonly started = performance.now();
  private spent = 0;
  private iterations = 0;

  constructor(private readonly options: PlanOptions) {}

  next(share: number): PlanOptions {
    const { options, spent, iterations } = this;
    this.spent += share;
    return {
      ...options,
      timeLimitSeconds: options.timeLimitSeconds && options.timeLimitSeconds * share,
      iterations: options.iterations && Math.ceil(options.iterations * share),
      onProgress: (progress) => {
        this.iterations = iterations + progress.iterations;
        options.onProgress?.({
          ...progress,
          elapsedSeconds: (performance.now() - this.started) / 1000,
          iterations: this.iterations,
          fraction: Math.min(1, spent + share * progress.fraction),
        });
      },
    };
  }
}
