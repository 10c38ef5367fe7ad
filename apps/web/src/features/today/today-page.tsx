'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { Page } from '@/ui/page.tsx';
import { Loaded, NotFound } from '@/ui/states.tsx';
import { CurrentPlan } from './current-plan.tsx';
import { FirstSteps } from './first-steps.tsx';
import { RunOutCard } from './run-out-card.tsx';
import { ActivityCard, ReviewsCard, SolvesCard } from './team-cards.tsx';

const todayQuery = graphql(`
  query Today($networkId: ID!) {
    network(id: $networkId) {
      ...FirstSteps
      newest: plans(first: 1) {
        nodes {
          ...CurrentPlan
        }
      }
      approved: plans(first: 1, status: [APPROVED]) {
        nodes {
          ...CurrentPlan
        }
      }
      team {
        ...TodayTeam
      }
    }
  }
`);

const column = 'flex min-w-0 flex-col gap-5';

export function TodayPage(): ReactNode {
  const query = useQuery(todayQuery, { variables: { networkId: useNetwork().id } });
  return (
    <Page title="Today">
      <Loaded query={query} rows={6}>
        {({ network }) => {
          if (!network) return <NotFound thing="network" />;
          const plan = network.approved.nodes[0] ?? network.newest.nodes[0];
          if (!plan) return <FirstSteps network={network} />;
          return (
            <>
              <CurrentPlan plan={plan} />
              <div className="grid items-start gap-5 lg:grid-cols-[3fr_2fr] lg:grid-rows-[auto_1fr]">
                <div className={`${column} lg:col-start-2`}>
                  <ReviewsCard team={network.team} />
                  <SolvesCard team={network.team} />
                </div>
                <div className={`${column} lg:col-start-1 lg:row-span-2 lg:row-start-1`}>
                  <RunOutCard />
                </div>
                <ActivityCard team={network.team} />
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
