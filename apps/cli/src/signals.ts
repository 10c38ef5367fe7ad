import { exitStatus } from './errors.ts';

export const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A signal with no listener skips the exit listeners, one of which stops the embedded Postgres. `tidy` runs after them. */
export function exitOnSignal(tidy: () => void): void {
  for (const signal of stopSignals) process.on(signal, () => process.once('exit', tidy).exit(exitStatus.interrupted));
}

/**
 * Under `npx tideover` and `npm start`, npm hands a SIGTERM to a shell, which may die of it and pass nothing on.
 * The loss of that parent is then the only sign.
 */
export function whenNpmEnds(stop: () => void): void {
  if (!/^\W?(tideover|node scripts\/start\.js)\b[^&]*$/.test(process.env.npm_lifecycle_script ?? '')) return;
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || stop(), 250).unref();
}
