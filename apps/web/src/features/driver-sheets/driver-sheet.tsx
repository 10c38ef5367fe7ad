import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { DriverSheetPlanFragment, DriverSheetRouteFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { StatusBadge } from '@/ui/badge.tsx';

graphql(`
  fragment DriverSheetPlan on Plan {
    id
    name
    version
    status
    unit
    warehouse {
      name
    }
  }
`);

graphql(`
  fragment DriverSheetRoute on Route {
    load
    capacity
    distance
    minutes
    stops {
      quantity
      fillTo
      site {
        externalId
        name
        lat
        lon
      }
    }
  }
`);

interface DriverSheetProps {
  plan: DriverSheetPlanFragment;
  startsOn: string;
  route: DriverSheetRouteFragment;
  number: number;
}

/** One route on one page, with room to write what was really delivered. */
export function DriverSheet({ plan, startsOn, route, number }: DriverSheetProps): ReactNode {
  const format = useFormat();
  const facts = [
    ['Load', `${format.number(route.load, 3)} of ${format.number(route.capacity, 3)} ${plan.unit}`],
    ['Stops', format.number(route.stops.length)],
    [
      'Distance',
      format.distance(route.distance) + (route.minutes == null ? '' : `, ${format.duration(60 * route.minutes)}`),
    ],
  ];
  return (
    <section
      aria-label={`Route ${number}`}
      className="rounded-lg border p-4 md:p-6 print:border-0 print:p-0 print:**:border-black/40 print:**:bg-transparent print:**:text-black print:not-last:break-after-page"
    >
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 className="text-xl font-semibold tracking-tight">Route {number}</h2>
        <p className="text-base font-medium">
          {format.period === 'WEEK' && 'Week of '}
          {format.period === 'MONTH' ? format.periodLabel(startsOn) : format.date(startsOn)}
        </p>
      </div>
      <p className="mt-1 flex flex-wrap items-center gap-x-2 break-words text-muted">
        <span className="min-w-0">
          From and back to {plan.warehouse.name} · {plan.name}, version&nbsp;{plan.version}
        </span>
        <StatusBadge status={plan.status} />
      </p>
      <dl className="my-4 flex flex-wrap gap-x-8 gap-y-2">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt className="text-xs text-muted">{name}</dt>
            <dd className="text-base font-semibold">{value}</dd>
          </div>
        ))}
      </dl>
      <table className="w-full table-fixed text-left">
        <thead className="text-xs text-muted *:*:pb-1.5 *:*:font-medium">
          <tr>
            <th className="w-10">Stop</th>
            <th>Site</th>
            <th className="w-28 text-right">Deliver ({plan.unit})</th>
            <th className="hidden w-28 pl-6 sm:table-cell">Delivered</th>
            <th className="hidden w-36 pl-4 sm:table-cell">Received by</th>
          </tr>
        </thead>
        <tbody>
          {route.stops.map(({ site, quantity, fillTo }, index) => (
            <tr key={site.externalId} className="break-inside-avoid border-t *:py-2.5">
              <td className="text-base text-muted">{index + 1}</td>
              <td className="break-words">
                <p className="text-base font-medium">{site.name}</p>
                <p className="flex flex-wrap gap-x-2 text-xs text-muted">
                  {site.externalId !== site.name && <span>{site.externalId}</span>}
                  {site.lat != null && site.lon != null && (
                    <a className="link" href={`geo:${site.lat},${site.lon}`}>
                      {site.lat.toFixed(5)}, {site.lon.toFixed(5)}
                    </a>
                  )}
                </p>
              </td>
              <td className="text-right">
                <p className="text-lg font-semibold">{format.number(quantity, 3)}</p>
                {fillTo != null && <p className="text-xs text-muted">expected; fill to {format.number(fillTo, 3)}</p>}
              </td>
              {['pl-6', 'pl-4'].map((gap) => (
                <td key={gap} className={`hidden sm:table-cell ${gap}`}>
                  <div className="h-8 rounded border border-line-strong" />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="mt-8 hidden grid-cols-3 gap-6 text-xs print:grid">
        {['Driver', 'Vehicle', 'Signature'].map((label) => (
          <p key={label} className="mt-6 border-t pt-1">
            {label}
          </p>
        ))}
      </div>
    </section>
  );
}
