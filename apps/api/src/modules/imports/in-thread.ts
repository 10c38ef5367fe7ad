import { runTask } from '../../platform/jobs/run-task.ts';
import { limitExceeded } from '../../platform/refusal.ts';

/** Each file being read or written may take a gigabyte, so they take turns. */
const AT_ONCE = 2;
let running = 0;
const waiting: (() => void)[] = [];

export async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (running < AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

/** Runs a task off the event loop while its request waits. */
export async function inThread<Result>(
  task: URL,
  input: unknown,
  onProgress?: (done: number) => void,
): Promise<Result> {
  const outcome = await runTask(task, input, (done) => onProgress?.(done as number)).outcome;
  if ('result' in outcome) return outcome.result as Result;
  const error = 'error' in outcome ? outcome.error : new Error('The thread was stopped.');
  if ('code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY')
    throw limitExceeded('The file needs more memory than is allowed.');
  throw error;
}
