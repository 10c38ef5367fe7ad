import type { IncomingMessage, Server } from 'node:http';
import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Router } from 'express';
import { GraphQLError, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/express';
import { useServer } from 'graphql-ws/use/ws';
import type { Logger } from 'pino';
import { WebSocketServer } from 'ws';
import type { Context } from '../context.ts';
import { maskError } from '../graphql/mask-error.ts';

export interface TransportOptions {
  schema: GraphQLSchema;
  server: Server;
  log: Logger;
  origins: string[];
  contextFor(request: IncomingMessage): Promise<Context>;
}

/** Serves one schema at `/graphql` over HTTP, server-sent events and WebSocket. */
export async function serveGraphql(options: TransportOptions): Promise<{ router: Router; close(): Promise<void> }> {
  const { schema, server, log, origins, contextFor } = options;
  const masked = ({ errors, ...result }: ExecutionResult): ExecutionResult =>
    errors ? { ...result, errors: errors.map((error) => maskError(error, log) as GraphQLError) } : result;

  const apollo = new ApolloServer<Context>({
    schema,
    introspection: true,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    plugins: [ApolloServerPluginLandingPageDisabled(), ApolloServerPluginUsageReportingDisabled()],
    formatError: (formatted, error) => (error instanceof GraphQLError && error.path ? maskError(error, log) : formatted),
  });
  await apollo.start();
  const overHttp = expressMiddleware(apollo, { context: ({ req }) => contextFor(req) });

  const overEvents = createHandler({
    schema,
    authenticate: () => null,
    context: async (request) => ({ ...(await contextFor(request.raw)) }),
    onNext: (_ctx, _request, result) => masked(result as ExecutionResult),
  });

  const sockets = new WebSocketServer({
    server,
    path: '/graphql',
    // A browser sends its cookies with a socket opened by any page, so the origin must be ours.
    verifyClient: ({ req }: { req: IncomingMessage }) => !req.headers.origin || origins.includes(req.headers.origin),
  });
  const overSockets = useServer(
    {
      schema,
      context: ({ extra }) => contextFor(extra.request),
      onNext: (_ctx, _id, _payload, _args, result) => masked(result as ExecutionResult),
    },
    sockets,
  );

  const router = express.Router();
  router.all('/graphql', express.json({ limit: '32mb' }), (request, response, next) =>
    request.headers.accept === 'text/event-stream' ? overEvents(request, response) : overHttp(request, response, next),
  );
  async function close(): Promise<void> {
    await overSockets.dispose();
    await apollo.stop();
  }
  return { router, close };
}
