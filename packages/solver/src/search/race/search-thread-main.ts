import { parentPort, workerData } from 'node:worker_threads';
import { Annealer, type AnnealerSetup } from './annealer.ts';
import type { Batch } from './heat.ts';

const annealer = new Annealer(workerData as AnnealerSetup);
parentPort!.on('message', (batch: Batch) => parentPort!.postMessage(annealer.run(batch)));
