import { ApolloLink, type OperationVariables, type TypedDocumentNode } from '@apollo/client';
import { addTypenameToDocument, print } from '@apollo/client/utilities';
import { type DocumentNode, getOperationAST } from 'graphql';
import { from, mergeMap, of } from 'rxjs';

/** A reply that no component has claimed by then may be stale. */
const keptMilliseconds = 10_000;
const replies = new Map<string, Promise<ApolloLink.Result | undefined>>();

const nameOf = (query: DocumentNode): string | undefined => getOperationAST(query)?.name?.value;
const keyOf = (query: DocumentNode, variables: object): string => JSON.stringify([nameOf(query), variables]);

/** Sends a query while the app is still starting. The first component to ask the same thing gets the reply. */
export function askAhead<V extends OperationVariables>(query: TypedDocumentNode<unknown, V>, variables: V): void {
  const key = keyOf(query, variables);
  if (replies.has(key)) return;
  const body = JSON.stringify({ operationName: nameOf(query), query: print(addTypenameToDocument(query)), variables });
  const reply = fetch('/graphql', { method: 'POST', headers: { 'content-type': 'application/json' }, body })
    .then((response) => (response.ok ? (response.json() as Promise<ApolloLink.Result>) : undefined))
    .catch(() => undefined);
  replies.set(key, reply);
  setTimeout(() => replies.delete(key), keptMilliseconds);
}

/** A query that failed when asked ahead is sent again, so that its failure is reported like any other. */
export const takeReplyAskedAhead = new ApolloLink((operation, forward) => {
  const key = keyOf(operation.query, operation.variables);
  const reply = replies.get(key);
  if (!reply) return forward(operation);
  replies.delete(key);
  return from(reply).pipe(mergeMap((result) => (result ? of(result) : forward(operation))));
});
