import { useQuery } from '@apollo/client/react';
import { graphql } from '@/generated/gql.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';

const nextPeriodQuery = graphql(`
  query NextPeriod($networkId: ID!, $productId: ID) {
    network(id: $networkId) {
      id
      forecast(productId: $productId) {
        startsOn
      }
    }
  }
`);

/** The first day after the history, once it is known. */
export function useNextPeriod(): string | undefined {
  const variables = { networkId: useNetwork().id, productId: useWorkspace().product?.id };
  return useQuery(nextPeriodQuery, { variables }).data?.network?.forecast?.startsOn;
}
