'use client';
import { useQuery } from '@apollo/client/react';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { Link } from '@/ui/link.tsx';
import { ListPage, startedColumn, statusColumn } from '@/ui/list-page.tsx';
import { WithScenarios } from '../scenarios/scenario-choices.tsx';
import { NewBacktestForm } from './new-backtest-form.tsx';
import { policyName, verdictOf } from './verdict.ts';

const backtestsQuery = graphql(`
  query Backtests($networkId: ID!) {
    network(id: $networkId) {
      id
      backtests(first: 500) {
        nodes {
          id
          status
          from
          periods
          createdAt
          scenario {
            id
            name
          }
          runs {
            policy
            fillRate
            cost {
              total
              shortage
            }
          }
        }
      }
    }
  }
`);

export function BacktestsPage(): ReactNode {
  const format = useFormat();
  const query = useQuery(backtestsQuery, { variables: { networkId: useNetwork().id } });
  const rows = (query.data?.network?.backtests.nodes ?? []).map((row) => ({ ...row, verdict: verdictOf(row.runs) }));
  return (
    <ListPage
      title="Backtests"
      noun="backtest"
      icon={History}
      purpose="Would it have paid? A backtest replays each approach on your own history, without letting it see ahead."
      query={query}
      rows={rows}
      form={(close) => (
        <WithScenarios>{(scenarios) => <NewBacktestForm scenarios={scenarios} onClose={close} />}</WithScenarios>
      )}
      columns={[
        {
          id: 'scenario',
          header: 'Scenario',
          width: 200,
          value: ({ scenario }) => scenario.name,
          cell: ({ id, scenario }) => (
            <Link href={href('/backtest', { id })} className="truncate font-medium">
              {scenario.name}
            </Link>
          ),
        },
        statusColumn,
        {
          id: 'from',
          header: 'Replayed',
          width: 220,
          value: ({ from }) => from,
          cell: ({ from, periods }) => `${format.periods(periods)} from ${format.date(from)}`,
        },
        {
          id: 'best',
          header: 'Cheapest',
          width: 160,
          value: ({ verdict }) => verdict && policyName(verdict.best.policy),
        },
        {
          id: 'saving',
          header: 'Saving',
          width: 160,
          numeric: true,
          value: ({ verdict }) => verdict?.share,
          cell: ({ verdict }) => (
            <>
              {verdict?.servesLess && <Badge tone="warn">Serves less</Badge>}
              {format.percent(verdict?.share)}
            </>
          ),
        },
        startedColumn(format),
      ]}
    />
  );
}
