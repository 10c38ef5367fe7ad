import type { DatedPlan } from '@tideover/planner';
import type { OutputCell, OutputTable } from '@tideover/tables';
import type { Outline } from '../scenarios/freeze-case.ts';

export const PLAN_TABLES = ['summary', 'routes', 'deliveries', 'transfers', 'stock'] as const;

export interface ExportedPlan {
  name: string;
  version: number;
  status: string;
  currency: string;
  content: DatedPlan;
  outline: Outline;
}

/** Estimates are rounded; quantities to deliver never are. */
const rounded = (value: number | undefined, decimals = 2): number | undefined =>
  value === undefined ? undefined : Number(value.toFixed(decimals));

/** A plan as flat tables, in the order of `PLAN_TABLES`. */
export function planTables(plan: ExportedPlan): OutputTable[] {
  const { content, outline } = plan;
  const names = new Map(outline.sites.map(({ externalId, name }) => [externalId, name]));
  const site = (id: string): OutputCell[] => [id, names.get(id)];
  const when = (period: number): OutputCell[] => [period + 1, { date: content.periods[period]!.startsOn }];
  const routes = content.periods.flatMap((period, t) =>
    period.routes.map((route, index) => {
      const vehicle = outline.settings.vehicles[route.vehicleType];
      return {
        ...route,
        capacity: vehicle?.capacity,
        key: [...when(t), index + 1, vehicle?.id ?? `Type ${route.vehicleType + 1}`],
      };
    }),
  );
  return [
    { name: 'Summary', columns: ['item', 'value', 'unit', 'low (10%)', 'high (90%)'], rows: summaryRows(plan) },
    {
      name: 'Routes',
      columns: ['period', 'starts_on', 'route', 'vehicle', 'stops', 'load', 'capacity', 'distance', 'minutes', 'cost'],
      rows: routes.map(({ key, stops, load, capacity, distance, minutes, cost }) => [
        ...key,
        stops.length,
        load,
        capacity,
        rounded(distance),
        rounded(minutes, 0),
        rounded(cost),
      ]),
    },
    {
      name: 'Deliveries',
      columns: ['period', 'starts_on', 'route', 'vehicle', 'stop', 'site', 'name', 'quantity', 'fill_to', 'reason'],
      rows: routes.flatMap(({ key, stops }) =>
        stops.map((stop, index) => [...key, index + 1, ...site(stop.site), stop.quantity, stop.fillTo, stop.reason]),
      ),
    },
    {
      name: 'Transfers',
      columns: ['period', 'starts_on', 'from', 'from_name', 'to', 'to_name', 'quantity'],
      rows: content.periods.flatMap(({ transfers }, t) =>
        transfers.map(({ from, to, quantity }) => [...when(t), ...site(from), ...site(to), quantity]),
      ),
    },
    {
      name: 'Stock',
      columns: [
        'period',
        'starts_on',
        'site',
        'name',
        'expected_demand',
        'closing_stock',
        'stock_low',
        'stock_high',
        'run_out_chance',
      ],
      rows: content.outlook.sites.flatMap(({ site: id, periods }) =>
        periods.map(({ demand, stock, stockLow, stockHigh, runOutChance }, t) => [
          ...when(t),
          ...site(id),
          ...[demand, stock, stockLow, stockHigh].map((value) => rounded(value)),
          rounded(runOutChance, 3),
        ]),
      ),
    },
  ];
}

function summaryRows({ name, version, status, currency, content, outline }: ExportedPlan): OutputCell[][] {
  const { cost, outlook, periods } = content;
  const [fillRate, ...fillRange] = [outlook.fillRate, outlook.fillRateRange.low, outlook.fillRateRange.high].map(
    (share) => rounded(100 * share, 1),
  );
  return [
    ['Plan', name],
    ['Version', version],
    ['Status', status.toLowerCase().replaceAll('_', ' ')],
    ['Warehouse', outline.warehouse.name],
    ['Starts on', periods[0] && { date: periods[0].startsOn }],
    ['Periods', periods.length, `${outline.settings.period}s`],
    ['Quantities are in', outline.unit],
    ...(['total', 'routing', 'holding', 'transfers', 'shortage'] as const).map((part) => {
      const { low, high } = outlook.costRange[part];
      return [`Expected cost: ${part}`, rounded(cost[part]), currency, rounded(low), rounded(high)];
    }),
    ['Expected fill rate', fillRate, '%', ...fillRange],
    ['Distance', rounded(outlook.distance), outline.warehouse.lat === undefined ? undefined : 'km'],
    ...content.reasons.map(({ message }) => ['Broken rule', message]),
    ...content.warnings.map((warning) => ['Warning', warning]),
  ];
}
