import { useMutation, useQuery } from '@apollo/client/react';
import { useEffect } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useWorkspace } from '@/shell/workspace.ts';

const unreadQuery = graphql(`
  query UnreadNotifications($teamId: ID!) {
    team(id: $teamId) {
      id
      inbox(unread: true) {
        nodes {
          id
          plan {
            id
          }
        }
      }
    }
  }
`);

export const markReadMutation = graphql(`
  mutation MarkRead($input: InboxMarkReadInput!) {
    inboxMarkRead(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);

/** Having a plan's review open counts as reading the notifications about it. */
export function useMarksRead(planId: string): void {
  const teamId = useWorkspace().team.id;
  const { data } = useQuery(unreadQuery, { variables: { teamId } });
  const [markRead] = useMutation(markReadMutation);
  const ids = data?.team?.inbox.nodes.flatMap(({ id, plan }) => (plan.id === planId ? id : [])).join(' ');
  useEffect(() => {
    // If this fails they simply stay unread.
    if (ids) markRead({ variables: { input: { teamId, notificationIds: ids.split(' ') } } }).catch(() => undefined);
  }, [ids, teamId, markRead]);
}
