'use client';
import { useQuery } from '@apollo/client/react';
import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { Link } from '@/ui/link.tsx';
import { ListPage, startedColumn, statusColumn } from '@/ui/list-page.tsx';
import { WithScenarios } from '../scenarios/scenario-choices.tsx';
import { NewStudyForm } from './new-study-form.tsx';
import { sweeps } from './swept-settings.ts';

const studiesQuery = graphql(`
  query Studies($networkId: ID!) {
    network(id: $networkId) {
      id
      studies(first: 500) {
        nodes {
          id
          name
          status
          createdAt
          scenario {
            id
            name
          }
          axes {
            setting
            values
          }
        }
      }
    }
  }
`);

export function StudiesPage(): ReactNode {
  const format = useFormat();
  const query = useQuery(studiesQuery, { variables: { networkId: useNetwork().id } });
  return (
    <ListPage
      title="Studies"
      noun="study"
      icon={FlaskConical}
      purpose="How big a truck? What is a transfer worth? A study solves a scenario once for each value that you try."
      query={query}
      rows={query.data?.network?.studies.nodes ?? []}
      form={(close) => (
        <WithScenarios>{(scenarios) => <NewStudyForm scenarios={scenarios} onClose={close} />}</WithScenarios>
      )}
      columns={[
        {
          id: 'name',
          header: 'Study',
          width: 200,
          value: ({ name }) => name,
          cell: ({ id, name }) => (
            <Link href={href('/study', { id })} className="truncate font-medium">
              {name}
            </Link>
          ),
        },
        statusColumn,
        { id: 'scenario', header: 'Scenario', width: 160, grow: 2, value: ({ scenario }) => scenario.name },
        {
          id: 'axes',
          header: 'Varies',
          width: 200,
          grow: 2,
          value: ({ axes }) => axes.map(({ setting }) => sweeps[setting].label).join(', '),
        },
        {
          id: 'solves',
          header: 'Solves',
          numeric: true,
          value: ({ axes }) => axes.reduce((count, { values }) => count * values.length, 1),
        },
        startedColumn(format),
      ]}
    />
  );
}
