'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { askOnce } from '@/api/query-options.ts';
import { graphql } from '@/generated/gql.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork } from '@/shell/workspace.ts';
import { StatusBadge } from '@/ui/badge.tsx';
import { ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Page } from '@/ui/page.tsx';
import { Loaded, NotFound } from '@/ui/states.tsx';
import { PlanView } from '../plans/view/plan-view.tsx';
import { ShareButton } from '../sharing/share-button.tsx';
import { ChangesCard } from './changes-card.tsx';
import { Headlines } from './headlines.tsx';
import { ReviewActions } from './review-actions.tsx';
import { ReviewNotices } from './review-notices.tsx';
import { RisksCard } from './risks-card.tsx';
import { ThreadsCard } from './threads-card.tsx';
import { useMarksRead } from './mark-read.ts';

const reviewQuery = graphql(`
  query Review($id: ID!) {
    plan(id: $id) {
      ...ReviewState
      name
      outOfDate
      network {
        id
      }
      wouldSupersede {
        id
        version
      }
      operations {
        ...PlanOperation
      }
      threads {
        ...ThreadItem
      }
    }
  }
`);

const contentQuery = graphql(`
  query ReviewContent($id: ID!) {
    plan(id: $id) {
      versionAt {
        number
        ...PlanView
      }
    }
  }
`);

export function ReviewPage(): ReactNode {
  const id = useUrlParam('id')[0] ?? '';
  const head = useQuery(reviewQuery, { variables: { id } });
  // The content is not live: an approval must name the version that was read, not one that slipped in meanwhile.
  const content = useQuery(contentQuery, { variables: { id }, ...askOnce });
  const plan = head.data?.plan;
  const shown = content.data?.plan?.versionAt;
  const inForce = plan?.approvedAt ? undefined : plan?.wouldSupersede[0];
  useFollowNetwork(plan?.network.id);
  useMarksRead(id);

  return (
    <Page
      title={plan?.name ?? 'Review'}
      parent={{ label: 'Reviews', href: '/reviews' }}
      meta={
        plan &&
        shown && (
          <>
            <StatusBadge status={plan.status} /> Version {shown.number}
          </>
        )
      }
      actions={
        plan &&
        shown && (
          <>
            <ButtonLink href={href('/plan', { id })}>Open plan</ButtonLink>
            <ShareButton planId={id} />
            <ReviewActions plan={plan} version={shown.number} />
          </>
        )
      }
    >
      <Loaded query={{ ...(head.data ? content : head), data: head.data && content.data }} rows={8}>
        {() =>
          plan && shown ? (
            <>
              <ReviewNotices
                plan={plan}
                shown={shown}
                showNewest={() => void content.refetch().catch(() => undefined)}
              />
              <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
                <div className="flex flex-col gap-5">
                  {inForce ? (
                    <ChangesCard plan={{ id, version: shown.number }} inForce={inForce} />
                  ) : (
                    <Headlines content={shown} />
                  )}
                  <RisksCard planId={id} content={shown} />
                </div>
                <ThreadsCard planId={id} threads={plan.threads} shown={shown} />
              </div>
              <Card title="The plan" flush>
                <PlanView content={shown} operations={plan.operations} className="lg:h-[46rem]" />
              </Card>
            </>
          ) : (
            <NotFound thing="plan" />
          )
        }
      </Loaded>
    </Page>
  );
}
