import { destination, pino, type DestinationStream, type Logger } from 'pino';

export function openLog(level: string, stream: DestinationStream = destination(2)): Logger {
  return pino({ level, serializers: { err: (error: unknown) => describeError(error, level === 'debug') } }, stream);
}

/** Drivers hang their connection or command on an error, passwords included, so only these parts are logged. */
function describeError(error: unknown, withStack: boolean): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, code, stack = '' } = error as NodeJS.ErrnoException;
  // One place in our own code is mostly enough to find a fault.
  const at = /\b(?:apps|packages)\/\w+\/dist\/[\w/.-]+:\d+/.exec(stack)?.[0];
  return { name, message, code, at, stack: withStack ? stack : undefined };
}
