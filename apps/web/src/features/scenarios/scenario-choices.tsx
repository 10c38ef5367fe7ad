'use client';
import { useQuery } from '@apollo/client/react';
import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ScenarioChoiceFragment } from '@/generated/graphql.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';

graphql(`
  fragment ScenarioChoice on Scenario {
    id
    name
    overrides {
      demandFactor
    }
    settings {
      targetFillRate
      vehicles {
        count
        capacity
      }
      costs {
        perDistance
        perStop
        holding
        shortage
      }
      transfers {
        fixed
        perUnitDistance
      }
    }
  }
`);

const choicesQuery = graphql(`
  query ScenarioChoices($networkId: ID!) {
    network(id: $networkId) {
      id
      scenarios(first: 200) {
        nodes {
          ...ScenarioChoice
        }
      }
    }
  }
`);

export type ScenarioChoices = [ScenarioChoiceFragment, ...ScenarioChoiceFragment[]];

/** For a form that starts from a scenario: loads them, newest first, or points to where one is made. */
export function WithScenarios({ children }: { children: (scenarios: ScenarioChoices) => ReactNode }): ReactNode {
  const query = useQuery(choicesQuery, { variables: { networkId: useNetwork().id }, fetchPolicy: 'no-cache' });
  return (
    <Loaded query={query}>
      {({ network }) => {
        const [first, ...rest] = network?.scenarios.nodes ?? [];
        if (first) return children([first, ...rest]);
        return (
          <EmptyState
            icon={SlidersHorizontal}
            title="No scenario to start from"
            action={<ButtonLink href="/scenarios">Go to Scenarios</ButtonLink>}
          >
            A scenario gives the fleet and the costs.
          </EmptyState>
        );
      }}
    </Loaded>
  );
}
