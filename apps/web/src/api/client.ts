import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { ServerError } from '@apollo/client/errors';
import { ErrorLink } from '@apollo/client/link/error';
import { RemoveTypenameFromVariablesLink } from '@apollo/client/link/remove-typename';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { OperationTypeNode } from 'graphql';
import { createClient } from 'graphql-ws';
import { cacheShape } from '@/generated/cache-shape.ts';
import { createStore } from '@/lib/store.ts';
import { takeReplyAskedAhead } from './ask-ahead.ts';

/** False from a lost connection until the server answers again. */
export const connected = createStore(true);

const retryMilliseconds = 2000;
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, retryMilliseconds));

async function serverAnswers(): Promise<boolean> {
  return fetch('/healthz').then(
    (response) => response.ok,
    () => false,
  );
}

export function createApiClient(): ApolloClient {
  async function awaitServer(): Promise<void> {
    if (!connected.get()) return;
    connected.set(false);
    do await pause();
    while (!(await serverAnswers()));
    connected.set(true);
    catchUp();
  }

  /** Events were missed meanwhile. A query that fails again shows its own error. */
  function catchUp(): void {
    client.refetchQueries({ include: 'active' }).catch(() => undefined);
  }

  const socket = createClient({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    lazyCloseTimeout: 10_000,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    on: { connected: (_socket, _payload, wasRetry) => wasRetry && catchUp() },
    retryWait: () => {
      void serverAnswers().then((answers) => (answers ? undefined : awaitServer()));
      return pause();
    },
  });
  const noticeLostConnection = new ErrorLink(({ error }) => {
    if (error instanceof TypeError || (ServerError.is(error) && error.statusCode >= 502)) void awaitServer();
  });
  const client = new ApolloClient({
    cache: new InMemoryCache(cacheShape),
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(socket),
      ApolloLink.from([
        takeReplyAskedAhead,
        noticeLostConnection,
        new RemoveTypenameFromVariablesLink(),
        new HttpLink({ uri: '/graphql' }),
      ]),
    ),
    // Colleagues change things, so a page shows what it has at once and then asks again.
    defaultOptions: { watchQuery: { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' } },
    devtools: { enabled: false },
  });
  return client;
}
