import { limitExceeded } from '../refusal.ts';
import { runTask } from './run-task.ts';

export type InTurn = <T>(work: () => Promise<T>) => Promise<T>;

/** Makes a line in which only so much work runs at once, and the rest waits in order. */
export function takingTurns(atOnce: number): InTurn {
  let running = 0;
  const waiting: (() => void)[] = [];
  return async (work) => {
    if (running < atOnce) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

/** Each file being read or written may take a gigabyte. */
export const inFilesTurn = takingTurns(2);

/** Runs a task off the event loop while its request waits. */
export async function inThread<Result>(
  task: URL,
  input: unknown,
  onProgress?: (done: number) => void,
): Promise<Result> {
  const outcome = await runTask(task, input, (done) => onProgress?.(done as number)).outcome;
  if ('result' in outcome) return outcome.result as Result;
  const error = 'error' in outcome ? outcome.error : new Error('The thread was stopped.');
  throw isOutOfMemory(error) ? limitExceeded('This needs more memory than is allowed.') : error;
}

export function isOutOfMemory(error: Error): boolean {
  return 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}
