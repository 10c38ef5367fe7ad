import { graphql } from '@/generated/gql.ts';
import type { PlanSiteFragment, PlanViewFragment } from '@/generated/graphql.ts';

graphql(`
  fragment PlanSite on PlanSite {
    siteId
    externalId
    name
    lat
    lon
    x
    y
    capacity
    stock
  }
`);

graphql(`
  fragment PlanRoutes on PlanContent {
    periods {
      number
      startsOn
      routes {
        vehicleType
        capacity
        distance
        load
        cost
        minutes
        stops {
          site {
            externalId
          }
          quantity
          fillTo
          reason
        }
      }
    }
  }
`);

// All that an edit can change.
graphql(`
  fragment PlanResult on PlanContent {
    ...PlanRoutes
    cost {
      total
      routing
      holding
      transfers
      shortage
    }
    fillRate
    distance
    routeCount
    stopCount
    warnings
    brokenRules {
      message
      siteExternalId
      period
      route
    }
    locks {
      kind
      period
      site
      quantity
      vehicleType
      stops {
        site
        quantity
      }
    }
    outlook {
      paths
      loadUse
      transferCount
      likelyTransfers {
        period
        from {
          externalId
        }
        to {
          externalId
        }
        chance
        quantity
      }
      closingStock
      fillRateRange {
        low
        high
      }
      costRange {
        total {
          low
          high
        }
        routing {
          low
          high
        }
        holding {
          low
          high
        }
        transfers {
          low
          high
        }
        shortage {
          low
          high
        }
      }
      sites {
        lostSaleChance
        leftOutReason
        periods {
          demand
          stock
          stockLow
          stockHigh
          runOutChance
          shortfallChance
        }
      }
    }
  }
`);

graphql(`
  fragment PlanView on PlanContent {
    ...PlanResult
    unit
    period
    settings {
      replenishment
      vehicles {
        id
        count
        capacity
      }
    }
    warehouse {
      ...PlanSite
    }
    sites {
      ...PlanSite
    }
  }
`);

export type Content = PlanViewFragment;
export type Site = PlanSiteFragment;
export type SiteOutlook = Content['outlook']['sites'][number];

/** From this chance of running out, a site is shown as at risk. */
export const atRisk = 0.25;

export function shortfallChance({ periods }: SiteOutlook, period: number): number {
  return periods[period - 1]?.shortfallChance ?? 0;
}

export function vehicleName({ settings }: Content, vehicleType: number): string {
  const named = settings.vehicles[vehicleType]?.id;
  return named ?? (settings.vehicles.length > 1 ? `Vehicle type ${vehicleType + 1}` : 'Vehicle');
}
