import type { Job } from '@tideover/db';
import type { Context } from '../context.ts';

/**
 * One kind of background work. The runner claims the job, runs the task in a thread, beats its heart,
 * passes on stop and cancel, and lets exactly one worker finish it.
 */
export interface JobKind<Input = unknown, Progress = unknown, Result = unknown> {
  /** Also the `subjectType` of its events. */
  name: string;
  /** A module whose default export is the `Task`. */
  task: URL;
  /** After a lost worker this is called again, and should resume from the saved progress. */
  prepare(ctx: Context, job: Job): Promise<Input>;
  /** Returns the share done, from 0 to 1. */
  saveProgress(tx: Context, job: Job, progress: Progress): Promise<number>;
  /** Stores the result. Returns why the job failed, if it did. */
  finish(tx: Context, job: Job, result: Result): Promise<string | undefined>;
}

export interface TaskControl<Progress> {
  /** Holds 1 once the task should wrap up with what it has. */
  stop: Int32Array;
  /** Only the latest report is sure to be saved, so each must be whole. */
  report(progress: Progress): void;
}

/** Runs in its own thread, with no database. */
export type Task<Input, Progress, Result> = (input: Input, control: TaskControl<Progress>) => Promise<Result>;
