'use client';
import { useMutation, useQuery, useSubscription } from '@apollo/client/react';
import { type ReactNode, useEffect } from 'react';
import { graphql } from '@/generated/gql.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork } from '@/shell/workspace.ts';
import { StatusBadge } from '@/ui/badge.tsx';
import { isUnderWay, JobProgress } from '@/ui/job-progress.tsx';
import { Link } from '@/ui/link.tsx';
import { Page } from '@/ui/page.tsx';
import { Loaded, NotFound } from '@/ui/states.tsx';
import { StudyResults } from './study-results.tsx';

const studyQuery = graphql(`
  query Study($id: ID!) {
    study(id: $id) {
      id
      name
      status
      progress
      scenario {
        id
        name
        network {
          id
        }
        product {
          id
        }
      }
      ...StudyResults
    }
  }
`);

// Results come with the team's changes, so only the progress is followed here.
const studyUpdated = graphql(`
  subscription StudyUpdated($id: ID!) {
    studyUpdated(id: $id) {
      id
      status
      progress
    }
  }
`);

const cancelMutation = graphql(`
  mutation CancelStudy($studyId: ID!) {
    studyCancel(input: { studyId: $studyId }) {
      study {
        id
        status
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function StudyPage(): ReactNode {
  const id = useUrlParam('id')[0] ?? '';
  const query = useQuery(studyQuery, { variables: { id } });
  const study = query.data?.study;
  const [cancel] = useMutation(cancelMutation, { variables: { studyId: id } });
  useSubscription(studyUpdated, { variables: { id }, skip: !isUnderWay(study), ignoreResults: true });
  // A solve that ended before this page began to listen came with no change.
  const isBehind = study && !isUnderWay(study) && study.points.some(({ solve }) => isUnderWay(solve));
  const { refetch } = query;
  useEffect(() => {
    if (isBehind) refetch().catch(() => undefined);
  }, [isBehind, refetch]);
  useFollowNetwork(study?.scenario.network.id, study?.scenario.product?.id);

  return (
    <Page
      title={study?.name ?? 'Study'}
      parent={{ label: 'Studies', href: '/studies' }}
      meta={study && <StatusBadge status={study.status} />}
      description={
        study && (
          <>
            <Link className="link" href={href('/scenario', { id: study.scenario.id })}>
              {study.scenario.name}
            </Link>
            , solved once for each value. A cheaper plan may end with less stock, which Compare shows.
          </>
        )
      }
    >
      <Loaded query={query}>
        {() =>
          study ? (
            <>
              <JobProgress job={study} cancel={cancel} />
              <StudyResults study={study} />
            </>
          ) : (
            <NotFound thing="study" />
          )
        }
      </Loaded>
    </Page>
  );
}
