'use client';
import { useMutation, useQuery, useSubscription } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork } from '@/shell/workspace.ts';
import { StatusBadge } from '@/ui/badge.tsx';
import { ButtonLink } from '@/ui/button.tsx';
import { isUnderWay, JobProgress } from '@/ui/job-progress.tsx';
import { Link } from '@/ui/link.tsx';
import { Page } from '@/ui/page.tsx';
import { Loaded, NotFound, Notice } from '@/ui/states.tsx';
import { BacktestResults } from './backtest-results.tsx';

const backtestQuery = graphql(`
  query Backtest($id: ID!) {
    backtest(id: $id) {
      id
      status
      progress
      failure
      from
      periods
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
      runs {
        ...BacktestRun
      }
    }
  }
`);

const backtestUpdated = graphql(`
  subscription BacktestUpdated($id: ID!) {
    backtestUpdated(id: $id) {
      id
      status
      progress
      failure
      runs {
        ...BacktestRun
      }
    }
  }
`);

const cancelMutation = graphql(`
  mutation CancelBacktest($backtestId: ID!) {
    backtestCancel(input: { backtestId: $backtestId }) {
      backtest {
        id
        status
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function BacktestPage(): ReactNode {
  const format = useFormat();
  const id = useUrlParam('id')[0] ?? '';
  const query = useQuery(backtestQuery, { variables: { id } });
  const backtest = query.data?.backtest;
  const [cancel] = useMutation(cancelMutation, { variables: { backtestId: id } });
  useSubscription(backtestUpdated, { variables: { id }, skip: !isUnderWay(backtest), ignoreResults: true });
  useFollowNetwork(backtest?.scenario.network.id, backtest?.scenario.product?.id);

  return (
    <Page
      title={backtest ? `${format.periods(backtest.periods)} from ${format.date(backtest.from)}` : 'Backtest'}
      parent={{ label: 'Backtests', href: '/backtests' }}
      meta={backtest && <StatusBadge status={backtest.status} />}
      description={
        backtest && (
          <>
            Your real demand, with the fleet and costs of{' '}
            <Link className="link" href={href('/scenario', { id: backtest.scenario.id })}>
              {backtest.scenario.name}
            </Link>
            . Each approach starts with the same stock, and plans every {format.periodUnit} anew from earlier history
            only.
          </>
        )
      }
    >
      <Loaded query={query}>
        {() =>
          backtest ? (
            <>
              <JobProgress job={backtest} cancel={cancel} />
              {!isUnderWay(backtest) && backtest.status !== 'SUCCEEDED' && (
                <Notice
                  tone={backtest.failure ? 'bad' : 'neutral'}
                  action={<ButtonLink href="/backtests?new=1">Start another</ButtonLink>}
                >
                  {backtest.failure ?? 'This backtest was cancelled before every approach was replayed.'}
                </Notice>
              )}
              {backtest.runs.length > 0 && <BacktestResults runs={backtest.runs} />}
            </>
          ) : (
            <NotFound thing="backtest" />
          )
        }
      </Loaded>
    </Page>
  );
}
