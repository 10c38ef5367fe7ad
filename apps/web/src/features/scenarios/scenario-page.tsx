'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork } from '@/shell/workspace.ts';
import { Page } from '@/ui/page.tsx';
import { Loaded, NotFound } from '@/ui/states.tsx';
import { ScenarioEditor } from './scenario-editor.tsx';

const scenarioQuery = graphql(`
  query Scenario($id: ID!) {
    scenario(id: $id) {
      ...ScenarioEditor
    }
  }
`);

export function ScenarioPage(): ReactNode {
  const query = useQuery(scenarioQuery, { variables: { id: useUrlParam('id')[0] ?? '' } });
  const scenario = query.data?.scenario;
  useFollowNetwork(scenario?.network.id, scenario?.product?.id);
  if (scenario) return <ScenarioEditor key={scenario.id} scenario={scenario} />;
  return (
    <Page title="Scenario" parent={{ label: 'Scenarios', href: '/scenarios' }}>
      <Loaded query={query} rows={8}>
        {() => <NotFound thing="scenario" />}
      </Loaded>
    </Page>
  );
}
