import { destination, pino, type Logger } from 'pino';

export function openLog(level: string): Logger {
  return pino({ level, serializers: { err: describeError } }, destination(2));
}

/** Drivers hang their connection or command on an error, passwords included, so only these parts are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, code, stack } = error as NodeJS.ErrnoException;
  return { name, message, code, stack };
}
