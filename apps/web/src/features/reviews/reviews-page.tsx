'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import { ClipboardCheck, Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { ActionButton, ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { LinkList, LinkRow } from '@/ui/link-list.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';
import { markReadMutation } from './mark-read.ts';

const reviewsQuery = graphql(`
  query Reviews($teamId: ID!) {
    team(id: $teamId) {
      id
      unreadCount
      plansInReview(first: 100) {
        nodes {
          id
          name
          startsOn
          submittedAt
          submittedBy {
            id
            name
          }
          cost {
            total
          }
        }
      }
      inbox(first: 100) {
        nodes {
          id
          actorName
          summary
          threadId
          readAt
          createdAt
          plan {
            id
          }
        }
      }
    }
  }
`);

export function ReviewsPage(): ReactNode {
  const format = useFormat();
  const teamId = useWorkspace().team.id;
  const query = useQuery(reviewsQuery, { variables: { teamId } });
  const [markRead] = useMutation(markReadMutation, { variables: { input: { teamId } } });
  const team = query.data?.team;
  const [plans, inbox] = [team?.plansInReview.nodes ?? [], team?.inbox.nodes ?? []];

  return (
    <Page title="Reviews" layout="narrow">
      <Loaded query={query}>
        {() => (
          <>
            <Card title="Waiting for review" flush>
              {plans.length === 0 && (
                <EmptyState
                  icon={ClipboardCheck}
                  title="Nothing is waiting"
                  action={<ButtonLink href="/plans">Go to Plans</ButtonLink>}
                >
                  A plan comes here when its planner submits it.
                </EmptyState>
              )}
              <LinkList>
                {plans.map(({ id, name, startsOn, submittedAt, submittedBy, cost }) => (
                  <LinkRow
                    key={id}
                    href={href('/review', { id })}
                    title={name}
                    note={`From ${format.date(startsOn)} · submitted by ${submittedBy?.name} ${format.ago(submittedAt)}`}
                  >
                    {format.money(cost.total)}
                  </LinkRow>
                ))}
              </LinkList>
            </Card>
            <Card
              title="Inbox"
              flush
              actions={
                Boolean(team?.unreadCount) && (
                  <ActionButton size="sm" action={markRead}>
                    Mark all as read
                  </ActionButton>
                )
              }
            >
              {inbox.length === 0 && (
                <EmptyState icon={Inbox} title="Nothing for you">
                  Review requests, decisions, replies and mentions arrive here.
                </EmptyState>
              )}
              <LinkList>
                {inbox.map(({ id, actorName, summary, threadId, readAt, createdAt, plan }) => (
                  <LinkRow
                    key={id}
                    href={href('/review', { id: plan.id, thread: threadId })}
                    title={`${actorName} ${summary}`}
                    note={format.ago(createdAt)}
                  >
                    {!readAt && <Badge tone="accent">New</Badge>}
                  </LinkRow>
                ))}
              </LinkList>
            </Card>
          </>
        )}
      </Loaded>
    </Page>
  );
}
