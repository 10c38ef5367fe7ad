import type { ForecastOverride } from '@tideover/db';
import type { Case, CaseSite, CaseWarehouse, DatedQuantity } from '@tideover/planner';
import { invalid } from '../../platform/refusal.ts';
import { fromDateColumn } from '../../platform/stored.ts';
import { withoutNulls } from '../../platform/validate.ts';
import { placeOf } from '../networks/choose.ts';
import { label } from '../networks/load-distances.ts';
import { calendarOf } from '../networks/site-calendar.ts';
import type { Territory, TerritoryCustomer } from './load-territory.ts';
import type { Overrides, SiteOverride } from './overrides.ts';

/** Lays a scenario's overrides over its territory. Sites go by their external ids, as in files. */
export function buildCase(territory: Territory, overrides: Overrides, horizon: number): Omit<Case, 'settings'> {
  const overrideOf = new Map(overrides.sites.map((override) => [override.siteId, override]));
  const sites = [territory.warehouse, ...territory.customers];
  const isKept = (index: number): boolean => index === 0 || !overrideOf.get(sites[index]!.site.id)?.closed;
  const customers = territory.customers.filter((_, index) => isKept(index + 1));
  if (customers.length === 0) throw invalid('The scenario closes every customer.');
  return {
    startsOn: territory.span.nextStartsOn,
    warehouse: caseWarehouse(territory, overrideOf.get(territory.warehouse.site.id), horizon),
    sites: customers.map((each) => caseSite(each, overrideOf.get(each.site.id), overrides.demandFactor, horizon)),
    distances: territory.distances?.filter((_, from) => isKept(from)).map((row) => row.filter((_, to) => isKept(to))),
  };
}

function caseWarehouse({ warehouse }: Territory, override: SiteOverride | undefined, horizon: number): CaseWarehouse {
  const { site, stockPoint } = warehouse;
  const stock = override?.stock ?? stockPoint?.stock;
  return withoutNulls({
    ...placeOf(site),
    name: site.name,
    stock,
    holdingCost: override?.holdingCost ?? stockPoint?.holdingCost,
    inflow: stock != null && stockPoint?.inflow ? Array<number>(horizon).fill(stockPoint.inflow) : null,
  });
}

function caseSite(
  { site, stockPoint, history }: TerritoryCustomer,
  override: SiteOverride | undefined,
  networkFactor: number | undefined,
  horizon: number,
): CaseSite {
  const { capacity, stock, minStock, holdingCost, shortageCost, packSize, minDrop, statedRate } = {
    ...stockPoint,
    ...override,
  };
  if (capacity === null) throw invalid(`${label(site)} has no capacity. Give it one, or archive it.`);
  const openPeriods = override?.openPeriods?.filter((period) => period <= horizon);
  const optional = withoutNulls({
    // A scenario that shrinks a site takes it as full.
    stock: stock === null ? null : Math.min(stock, capacity),
    minStock,
    holdingCost,
    shortageCost,
    packSize,
    minDrop,
    statedRate,
    serviceMinutes: site.serviceMinutes,
    ...(openPeriods ? { openPeriods } : calendarOf(site)),
    demandFactor: (networkFactor ?? 1) * (override?.demandFactor ?? 1),
    forecastOverrides: dated(stockPoint.forecastOverrides, 'mean'),
    knownOrders: dated(stockPoint.forecastOverrides, 'knownOrder'),
  });
  return { ...placeOf(site), name: site.name, capacity, history, ...optional };
}

export function dated(rows: ForecastOverride[], column: 'mean' | 'knownOrder'): DatedQuantity[] {
  return rows.flatMap(({ startsOn, [column]: quantity }) =>
    quantity === null ? [] : [{ date: fromDateColumn(startsOn), quantity }],
  );
}
