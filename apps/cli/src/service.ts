import { CommandError, exitStatus, reportError } from './errors.ts';
import { stopSignals, whenNpmEnds } from './signals.ts';
import { note } from './terminal/output.ts';

export interface Service {
  close(): Promise<void>;
}

/** npm hands a Ctrl-C on to its child, which has had it from the terminal already. */
const echoMs = 1000;
const drainMs = 30_000;

/**
 * Runs what `start` opens until a signal comes, then closes it in reverse. A signal during
 * the start waits for the start to end. A second signal, or a close that hangs, leaves at once.
 */
export async function runService(start: (opened: Service[]) => Promise<void>): Promise<never> {
  const stopped = stopSignal();
  const opened: Service[] = [];
  let status = 0;
  try {
    await start(opened);
    await stopped;
  } catch (error) {
    status = reportError(explain(error));
  }
  setTimeout(() => process.exit(reportError(new CommandError('Gave up waiting for a clean stop.'))), drainMs);
  for (const service of opened.reverse()) await service.close().catch((error) => (status = reportError(error)));
  process.exit(status);
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    whenNpmEnds(resolve);
    let firstAt: number | undefined;
    for (const signal of stopSignals) {
      process.on(signal, () => {
        if (firstAt === undefined && process.stderr.isTTY) note('\nStopping. Press Ctrl-C again to stop at once.');
        firstAt ??= Date.now();
        if (Date.now() - firstAt > echoMs) process.exit(exitStatus.interrupted);
        resolve();
      });
    }
  });
}

function explain(error: unknown): unknown {
  const { code, syscall, address, port } = error as NodeJS.ErrnoException & { address?: string; port?: number };
  if (syscall !== 'listen') return error;
  if (code === 'EADDRINUSE') return new CommandError(`Port ${port} is in use. Choose another with --port.`);
  if (code === 'EACCES') return new CommandError(`Port ${port} needs more rights. Choose another with --port.`);
  return new CommandError(`${address} is not an address of this machine. Choose another with --host.`);
}
