import { Worker } from 'node:worker_threads';

export interface TaskOrder {
  task: string;
  input: unknown;
  stop: Int32Array;
}

export type TaskMessage = { progress: unknown } | { result: unknown };

export type TaskOutcome = { result: unknown } | { error: Error } | { abandoned: true };

export interface RunningTask {
  outcome: Promise<TaskOutcome>;
  /** Asks the task to wrap up with what it has. */
  stop(): void;
  abandon(): void;
}

/** A thread keeps the job's lock renewed and the API quick, and a crash or full heap ends only that thread. */
export function runTask(
  task: URL,
  input: unknown,
  onProgress: (progress: unknown) => void,
  memoryMb: number = 3072,
): RunningTask {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(new URL('./task-thread.js', import.meta.url), {
    workerData: { task: task.href, input, stop: flag } satisfies TaskOrder,
    resourceLimits: { maxOldGenerationSizeMb: memoryMb },
  });
  const stop = (): void => void Atomics.store(flag, 0, 1);
  let abandoned = false;
  const outcome = new Promise<TaskOutcome>((resolve) => {
    thread.on('message', (message: TaskMessage) =>
      'result' in message ? resolve(message) : onProgress(message.progress),
    );
    thread.on('error', (error: Error) => resolve({ error }));
    thread.on('exit', () => resolve(abandoned ? { abandoned } : { error: new Error('The thread gave no result.') }));
  }).finally(() => thread.terminate());
  function abandon(): void {
    abandoned = true;
    stop();
    void thread.terminate();
  }
  return { outcome, stop, abandon };
}
