'use client';
import { useQuery } from '@apollo/client/react';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { useWorkspace } from './workspace.ts';

const unreadQuery = graphql(`
  query Unread($teamId: ID!) {
    team(id: $teamId) {
      id
      unreadCount
    }
  }
`);

export function InboxLink(): ReactNode {
  const { data } = useQuery(unreadQuery, { variables: { teamId: useWorkspace().team.id } });
  const unread = data?.team?.unreadCount ?? 0;
  return (
    <span className="relative flex">
      <ButtonLink
        href="/reviews"
        variant="ghost"
        icon={Inbox}
        aria-label={unread ? `Inbox, ${unread} unread` : 'Inbox'}
      />
      {unread > 0 && <span className="pointer-events-none absolute top-1 right-1 size-2 rounded-full bg-accent" />}
    </span>
  );
}
