import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { AnnealerSetup } from './annealer.ts';
import type { Batch, BatchResult } from './heat.ts';

/** An annealer on another thread. */
export class SearchThread {
  private readonly worker: Worker;
  private failure: Error | undefined;

  constructor(setup: AnnealerSetup) {
    // The caller's flags, such as --input-type, may not suit a worker, and this one needs none.
    this.worker = new Worker(new URL('./search-thread-main.js', import.meta.url), { workerData: setup, execArgv: [] });
    this.worker.on('error', (error: Error) => (this.failure = error));
  }

  async run(batch: Batch): Promise<BatchResult> {
    if (this.failure) throw this.failure;
    this.worker.postMessage(batch);
    const [result] = (await once(this.worker, 'message')) as [BatchResult];
    return result;
  }

  end(): void {
    void this.worker.terminate();
  }
}
