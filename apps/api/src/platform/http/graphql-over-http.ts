import { promisify } from 'node:util';
import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Request, type Router } from 'express';
import { GraphQLError, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/express';
import type { Context } from '../context.ts';
import { logFaults, maskError, maskResult } from '../graphql/mask-error.ts';
import { requireWithinLimits, type Operation } from '../graphql/query-limits.ts';
import { LIMITS } from '../limits.ts';
import { invalid } from '../refusal.ts';
import type { Admit } from './admit.ts';

const EVENT_STREAM = 'text/event-stream';
const readLargeBody = promisify(express.json({ limit: LIMITS.bodyBytes }));
const readSmallBody = promisify(express.json({ limit: LIMITS.smallBodyBytes }));

/** Serves `/graphql` as plain HTTP through Apollo, and as server-sent events. */
export async function graphqlOverHttp(schema: GraphQLSchema, admit: Admit): Promise<Router> {
  const contexts = new WeakMap<Request, Context>();
  const contextOf = (request: Request): Context => contexts.get(request) as Context;

  const apollo = await startApollo(schema);
  const overHttp = expressMiddleware(apollo, { context: async ({ req }) => contextOf(req) });
  const overEvents = createHandler({
    schema,
    authenticate: () => null,
    context: ({ raw }) => ({ ...contextOf(raw) }),
    onNext: (_ctx, { raw }, result) => maskResult(contextOf(raw), result as ExecutionResult),
  });

  return express.Router().all('/graphql', async (request, response, next) => {
    const ctx = await admit(request, { response });
    contexts.set(request, ctx);
    await (ctx.actor ? readLargeBody : readSmallBody)(request, response);
    const operation = operationIn(request);
    Object.assign(response.locals, { actorId: ctx.actor?.id, operation: nameOf(operation) });
    requireWithinLimits(schema, operation);
    response.setHeader('cache-control', 'no-store');

    if (!request.headers.accept?.startsWith(EVENT_STREAM)) return overHttp(request, response, next);
    // Without a parsed body, the handler would read the stream itself, past the limits.
    if (request.method !== 'GET' && !request.body) throw invalid('Send the operation as application/json.');
    request.headers.accept = EVENT_STREAM;
    response.setHeader('x-accel-buffering', 'no');
    return overEvents(request, response);
  });
}

async function startApollo(schema: GraphQLSchema): Promise<ApolloServer<Context>> {
  const faultLog: ApolloServerPlugin<Context> = {
    requestDidStart: async () => ({
      didEncounterErrors: async ({ contextValue, errors }) => logFaults(contextValue, errors),
    }),
  };
  const apollo = new ApolloServer<Context>({
    schema,
    introspection: true,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      faultLog,
    ],
    formatError: (formatted, error) => (error instanceof GraphQLError && error.path ? maskError(error) : formatted),
  });
  await apollo.start();
  return apollo;
}

function operationIn(request: Request): Operation {
  if (request.method !== 'GET') return (request.body ?? {}) as Operation;
  const { query, operationName, variables } = Object.fromEntries(new URL(request.url, 'http://host').searchParams);
  if (Object.values(request.query).some(Array.isArray)) throw invalid('A parameter is given twice.');
  try {
    return { query, operationName, variables: JSON.parse(variables || 'null') as unknown };
  } catch {
    throw invalid('The variables are not valid JSON.');
  }
}

function nameOf({ operationName }: Operation): string | undefined {
  return typeof operationName === 'string' ? operationName.slice(0, 100) : undefined;
}
