import { useSubscription } from '@apollo/client/react';
import { graphql } from '@/generated/gql.ts';
import type { JobStatus } from '@/generated/graphql.ts';
import { isUnderWay } from '@/ui/job-progress.tsx';

graphql(`
  fragment SolveProgress on Solve {
    id
    status
    progress
    stopRequested
    failure
    bestCost
    createdAt
    costCurve {
      seconds
      cost
    }
    reasons {
      message
    }
    plan {
      id
      outOfDate
      fillRate
      routeCount
      periods {
        number
        routes {
          load
        }
      }
      cost {
        total
      }
    }
  }
`);

const solveUpdated = graphql(`
  subscription SolveUpdated($id: ID!) {
    solveUpdated(id: $id) {
      ...SolveProgress
    }
  }
`);

/** Keeps a solve current in the cache while it runs. */
export function useLiveSolve(solve: { id: string; status: JobStatus }): void {
  useSubscription(solveUpdated, { variables: { id: solve.id }, skip: !isUnderWay(solve), ignoreResults: true });
}
