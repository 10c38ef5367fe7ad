import { isStopRequested, timeLimitOf, type Progress, type SolveOptions } from './solve-options.ts';

const REPORT_EVERY_SECONDS = 0.2;

/** The time and iterations that a method has left. The clock starts when it is made. */
export class Budget {
  iterations = 0;
  private readonly options: SolveOptions;
  private readonly timeLimit: number;
  private readonly startedAt = performance.now();
  private reportedAt = -Infinity;

  constructor(options: SolveOptions) {
    this.options = options;
    this.timeLimit = timeLimitOf(options);
  }

  get elapsedSeconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, this.timeLimit - this.elapsedSeconds);
  }

  /** From 0 to 1, by the limit that is nearer. */
  get fraction(): number {
    const { iterations = Infinity } = this.options;
    if (this.iterations >= iterations) return 1;
    return Math.min(1, Math.max(this.iterations / iterations, this.elapsedSeconds / this.timeLimit));
  }

  get isInterrupted(): boolean {
    return this.secondsLeft === 0 || isStopRequested(this.options.stop);
  }

  get isSpent(): boolean {
    return this.isInterrupted || this.fraction >= 1;
  }

  /** Cheap enough to call on every iteration. An infinite cost or bound is left out. */
  report(bestCost: number, lowerBound = -Infinity): void {
    const { elapsedSeconds, iterations, options } = this;
    if (!options.onProgress || elapsedSeconds - this.reportedAt < REPORT_EVERY_SECONDS) return;
    this.reportedAt = elapsedSeconds;
    const progress: Progress = { elapsedSeconds, iterations, fraction: this.fraction };
    if (Number.isFinite(bestCost)) progress.bestCost = bestCost;
    if (Number.isFinite(lowerBound)) progress.lowerBound = lowerBound;
    options.onProgress(progress);
  }
}
