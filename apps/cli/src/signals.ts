import { exitStatus } from './errors.ts';

export const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A signal with no listener skips the exit listeners, one of which stops the embedded Postgres. `tidy` runs after them. */
export function exitOnSignal(tidy: () => void): void {
  for (const signal of stopSignals) process.on(signal, () => process.once('exit', tidy).exit(exitStatus.interrupted));
}
