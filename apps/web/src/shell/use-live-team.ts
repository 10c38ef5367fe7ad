import { useApolloClient } from '@apollo/client/react';
import { useEffect } from 'react';
import { auditTime, catchError, concat, EMPTY, of, repeat } from 'rxjs';
import { graphql } from '@/generated/gql.ts';

const teamChanged = graphql(`
  subscription TeamChanged($teamId: ID!) {
    teamChanged(teamId: $teamId) {
      action
    }
  }
`);

/** Refetches what is on the screen whenever anyone in the team changes something. */
export function useLiveTeam(teamId: string): void {
  const client = useApolloClient();
  useEffect(() => {
    const changes = client.subscribe({ query: teamChanged, variables: { teamId }, fetchPolicy: 'no-cache' });
    // The stream's end is news too: the member may have been removed, or the session may be over.
    const subscription = concat(changes.pipe(catchError(() => EMPTY)), of(null))
      .pipe(repeat({ delay: 10_000 }), auditTime(250))
      .subscribe(() => {
        // A query that fails shows its own error.
        client
          .refetchQueries({ include: 'active', onQueryUpdated: (query) => query.options.context?.live !== false })
          .catch(() => undefined);
      });
    return () => subscription.unsubscribe();
  }, [client, teamId]);
}
