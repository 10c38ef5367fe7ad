import { parentPort, workerData } from 'node:worker_threads';
import type { Task } from './job-kind.ts';
import type { TaskMessage, TaskOrder } from './run-task.ts';

const { task, input, stop } = workerData as TaskOrder;
const send = (message: TaskMessage): void => parentPort?.postMessage(message);

const { default: run } = (await import(task)) as { default: Task<unknown, unknown, unknown> };
send({ result: await run(input, { stop, report: (progress) => send({ progress }) }) });
