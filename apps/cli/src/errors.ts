import { printable } from './terminal/output.ts';

export const exitStatus = { noValidPlan: 1, badInput: 2, interrupted: 130 } as const;

/** A failure that the user can mend. Its message names the cause and the place. */
export class CommandError extends Error {
  override name = 'CommandError';
}

/** Prints an error without its stack, unless TIDEOVER_DEBUG is set, and returns the exit status. */
export function reportError(error: unknown): number {
  console.error(
    process.env.TIDEOVER_DEBUG ? error : `error: ${messageOf(error).split('\n').map(printable).join('\n')}`,
  );
  return exitStatus.badInput;
}

export function messageOf(error: unknown): string {
  // A refused connection to a name with several addresses has no message of its own.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
