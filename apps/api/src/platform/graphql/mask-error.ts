import { GraphQLError, type ExecutionResult, type GraphQLFormattedError } from 'graphql';
import type { Context } from '../context.ts';
import { Refusal } from '../refusal.ts';

export const FAULT = { message: 'Something went wrong on the server.', extensions: { code: 'INTERNAL_SERVER_ERROR' } };

/** Lets refusals and GraphQL's own messages through. Of a fault, the caller learns nothing. */
export function maskError(error: GraphQLError): GraphQLFormattedError {
  const { originalError: cause, path, locations } = error;
  if (cause instanceof Refusal) return { ...formatRefusal(cause), path, locations };
  return isFault(error) ? { ...FAULT, path } : error.toJSON();
}

/** For the transports that bypass Apollo. */
export function maskResult(ctx: Context, { errors, ...result }: ExecutionResult): ExecutionResult {
  if (!errors) return result;
  logFaults(ctx, errors);
  return { ...result, errors: errors.map(maskError) as GraphQLError[] };
}

export function formatRefusal({ message, errors }: Refusal): { message: string; extensions: { code?: string } } {
  return { message, extensions: { code: errors[0]?.code } };
}

export function logFaults({ services, caller }: Context, errors: readonly GraphQLError[]): void {
  // One outage fails every row of a list alike.
  const fault = errors.find(isFault);
  if (!fault) return;
  services.log.error({ err: fault.originalError, path: fault.path, requestId: caller?.requestId }, 'a resolver failed');
}

function isFault({ originalError: cause }: GraphQLError): boolean {
  return cause !== undefined && !(cause instanceof GraphQLError) && !(cause instanceof Refusal);
}
