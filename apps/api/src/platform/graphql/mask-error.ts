import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { Refusal } from '../refusal.ts';

/** Lets refusals and GraphQL's own messages through. A fault is logged, and the caller learns nothing of it. */
export function maskError(error: GraphQLError, log: Logger): GraphQLFormattedError {
  const { originalError: cause, path, locations } = error;
  if (cause instanceof Refusal) {
    return { message: cause.message, path, locations, extensions: { code: cause.errors[0]?.code } };
  }
  if (!cause || cause instanceof GraphQLError) return error.toJSON();
  log.error({ err: cause, path }, 'a resolver failed');
  return { message: 'Something went wrong on the server.', path, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}
