'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { ActionButton } from '@/ui/button.tsx';
import { Loaded } from '@/ui/states.tsx';

const archivedQuery = graphql(`
  query ArchivedNetworks($teamId: ID!) {
    team(id: $teamId) {
      id
      networks(archived: true) {
        id
        name
      }
    }
  }
`);

const restoreMutation = graphql(`
  mutation RestoreNetwork($networkId: ID!) {
    networkArchive(input: { networkId: $networkId, restore: true }) {
      errors {
        ...Problem
      }
    }
  }
`);

export function ArchivedNetworks({ teamId }: { teamId: string }): ReactNode {
  const query = useQuery(archivedQuery, { variables: { teamId } });
  const [restore] = useMutation(restoreMutation);
  return (
    <Loaded query={query} rows={2}>
      {({ team }) => (
        <ul className="flex flex-col gap-2">
          {team?.networks.length === 0 && <li className="text-muted">There are none.</li>}
          {team?.networks.map(({ id, name }) => (
            <li key={id} className="flex items-center justify-between gap-3">
              <span className="truncate">{name}</span>
              <ActionButton
                size="sm"
                action={() => restore({ variables: { networkId: id } })}
                success={`${name} restored`}
              >
                Restore
              </ActionButton>
            </li>
          ))}
        </ul>
      )}
    </Loaded>
  );
}
