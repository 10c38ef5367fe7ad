export const exitStatus = { done: 0, noValidPlan: 1, badInput: 2 } as const;

/** A failure that the user can mend. Its message names the cause and the place. */
export class CommandError extends Error {
  override name = 'CommandError';

  constructor(
    message: string,
    readonly status: number = exitStatus.badInput,
  ) {
    super(message);
  }
}

/** Prints an error without its stack, unless TIDEOVER_DEBUG is set, and returns the exit status. */
export function reportError(error: unknown): number {
  console.error(process.env.TIDEOVER_DEBUG ? error : `error: ${messageOf(error)}`);
  return error instanceof CommandError ? error.status : exitStatus.badInput;
}

export function messageOf(error: unknown): string {
  // A refused connection to a name with several addresses has no message of its own.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
