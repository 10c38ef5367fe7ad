import { graphql } from '@/generated/gql.ts';
import type { OperationStateFragment } from '@/generated/graphql.ts';

// Every action on a period returns all of it, since one figure moves the others.
graphql(`
  fragment OperationState on Operation {
    id
    period
    startsOn
    endsOn
    isCurrent
    version
    closedAt
    nextScenario {
      id
      name
    }
    transfers {
      id
      quantity
      distance
      cost
      reason
      status
      from {
        id
        name
      }
      to {
        id
        name
      }
    }
    ledger {
      fillRate
      cost {
        total
      }
      lines {
        site {
          id
          externalId
          name
          lat
          lon
          x
          y
        }
        recorded {
          delivered
          demand
          counted
        }
        opening
        plannedDelivery
        delivered
        expectedDemand
        demand
        received
        sent
        lost
        expectedStock
        closing
      }
    }
  }
`);

export type Ledger = NonNullable<OperationStateFragment['ledger']>;
export type LedgerLine = Ledger['lines'][number];

export interface PeriodProps {
  planId: string;
  operation: OperationStateFragment;
  ledger: Ledger;
  /** Whether this user may change the period now. */
  editable: boolean;
}

export function totalOf(
  { lines }: Ledger,
  figure: Exclude<keyof LedgerLine, 'site' | 'recorded' | '__typename'>,
): number {
  return lines.reduce((total, line) => total + line[figure], 0);
}
