import type { IncomingMessage, Server } from 'node:http';
import { GraphQLError, parse, validate, type ExecutionArgs, type ExecutionResult, type GraphQLSchema } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import type { Context } from '../context.ts';
import { FAULT, formatRefusal, maskError, maskResult } from '../graphql/mask-error.ts';
import { requireWithinLimits } from '../graphql/query-limits.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import type { Admit } from './admit.ts';
import { HttpRefusal } from './http-error.ts';

/** Serves `/graphql` over WebSocket. Each operation is admitted anew, as a request over HTTP would be. */
export function graphqlOverSockets(
  { log }: Services,
  server: Server,
  schema: GraphQLSchema,
  admit: Admit,
): { close(): Promise<void> } {
  const sockets = new WebSocketServer({
    server,
    path: '/graphql',
    maxPayload: LIMITS.smallBodyBytes,
    verifyClient: ({ req }, answer) =>
      void admit(req).then(
        () => answer(true),
        (error: unknown) => answer(false, error instanceof HttpRefusal ? error.status : 503),
      ),
  });

  async function prepare(
    request: IncomingMessage,
    key: unknown,
    payload: SubscribePayload,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const contextValue = await admit(request, { authorization: typeof key === 'string' ? key : undefined });
    requireWithinLimits(schema, payload);
    const document = parse(payload.query);
    const errors = validate(schema, document);
    const { operationName, variables: variableValues } = payload;
    return errors.length ? errors : { schema, document, operationName, variableValues, contextValue };
  }

  function toErrors(error: unknown): GraphQLError[] {
    if (error instanceof GraphQLError) return [error];
    if (!(error instanceof Refusal)) log.error({ err: error }, 'an operation on a socket failed');
    const { message, extensions } = error instanceof Refusal ? formatRefusal(error) : FAULT;
    return [new GraphQLError(message, { extensions })];
  }

  const running = useServer(
    {
      onSubscribe: ({ extra, connectionParams: params }, _id, payload) =>
        prepare(extra.request, params?.authorization ?? params?.Authorization, payload).catch(toErrors),
      onNext: (_ctx, _id, _payload, args, result) =>
        maskResult(args.contextValue as Context, result as ExecutionResult),
      onError: (_ctx, _id, _payload, errors) => errors.map(maskError),
    },
    sockets,
  );
  // These are the peer's faults, such as too large a message, and `ws` closes the socket with the right code itself.
  // graphql-ws would print a stack for each.
  sockets.on('connection', (socket) =>
    socket.removeAllListeners('error').on('error', (err) => log.debug({ err }, 'a socket broke the protocol')),
  );

  return {
    async close() {
      // A peer that has vanished never answers the closing handshake.
      const impatience = setTimeout(() => sockets.clients.forEach((socket) => socket.terminate()), 1000);
      await running.dispose();
      clearTimeout(impatience);
    },
  };
}
