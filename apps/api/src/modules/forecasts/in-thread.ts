import { runTask } from '../../platform/jobs/run-task.ts';
import type { ForecastResults, ForecastWork } from './forecast-task.ts';

/** One thread at a time for each kind, so that reads cannot take every core, nor forecasts wait for accuracy. */
const queues: Record<keyof ForecastResults, Promise<unknown>> = {
  learn: Promise.resolve(),
  accuracy: Promise.resolve(),
};

export function inThread<Kind extends keyof ForecastResults>(
  work: ForecastWork & { kind: Kind },
): Promise<ForecastResults[Kind]> {
  const result = queues[work.kind].then(async () => {
    const outcome = await runTask(new URL('./forecast-task.js', import.meta.url), work, () => undefined).outcome;
    if ('result' in outcome) return outcome.result as ForecastResults[Kind];
    throw 'error' in outcome ? outcome.error : new Error('The forecast was abandoned.');
  });
  queues[work.kind] = result.then(
    () => undefined,
    () => undefined,
  );
  return result;
}
