import { graphql } from '@/generated/gql.ts';
import type { ComparedEntryFragment } from '@/generated/graphql.ts';
import { href } from '@/lib/url-state.ts';

export const mostCompared = 6;

/** The address that sets one version of a plan against another. */
export function versionsCompared(planId: string, before: number, after: number): string {
  return href('/compare', { ids: `${planId},${planId}`, versions: `${before},${after}` });
}

graphql(`
  fragment Interval on Difference {
    mean
    low
    high
  }
`);

graphql(`
  fragment ComparedEntry on PlanComparisonEntry {
    plan {
      id
      name
      status
    }
    version {
      number
      unit
      period
      routeCount
      stopCount
      warehouse {
        ...PlanSite
      }
      sites {
        ...PlanSite
      }
      periods {
        startsOn
        routes {
          stops {
            site {
              externalId
            }
            quantity
          }
        }
      }
    }
    cost {
      total
      routing
      holding
      transfers
      shortage
    }
    fillRate
    distance
    loadUse
    closingStock
    difference {
      total {
        ...Interval
      }
      routing {
        ...Interval
      }
      holding {
        ...Interval
      }
      transfers {
        ...Interval
      }
      shortage {
        ...Interval
      }
      fillRate {
        ...Interval
      }
    }
    changes {
      ...ChangedDelivery
    }
  }
`);

/** An entry with the name that tells it from the others. */
export type Compared = ComparedEntryFragment & { name: string };

export function nameEntries(entries: readonly ComparedEntryFragment[]): Compared[] {
  return entries.map((entry) => {
    const repeated = entries.some((other) => other !== entry && other.plan.id === entry.plan.id);
    return { ...entry, name: repeated ? `${entry.plan.name}, version ${entry.version.number}` : entry.plan.name };
  });
}

/** An interval that holds zero leaves the sign of the difference in doubt. */
export const isClear = ({ low, high }: { low: number; high: number }): boolean => low > 0 || high < 0;
