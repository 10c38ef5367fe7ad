'use client';
import { useQuery } from '@apollo/client/react';
import { Printer, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { DriverSheetsQuery } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href, setUrlParams, useUrlNumber, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded, NotFound } from '@/ui/states.tsx';
import { DriverSheet } from './driver-sheet.tsx';

const sheetsQuery = graphql(`
  query DriverSheets($id: ID!) {
    plan(id: $id) {
      ...DriverSheetPlan
      network {
        id
      }
      periods {
        number
        startsOn
        routes {
          ...DriverSheetRoute
        }
      }
    }
  }
`);

export function DriverSheetsPage(): ReactNode {
  const id = useUrlParam('plan')[0] ?? '';
  const [period] = useUrlParam('period');
  const query = useQuery(sheetsQuery, { variables: { id } });
  const plan = query.data?.plan;
  useFollowNetwork(plan?.network.id);
  return (
    <div className="contents print:[&>header]:hidden">
      <Page
        title="Driver sheets"
        layout="narrow"
        parent={plan ? { label: plan.name, href: href('/plan', { id, period }) } : undefined}
        actions={
          plan && (
            <Button variant="primary" icon={Printer} onClick={() => print()}>
              Print
            </Button>
          )
        }
      >
        <Loaded query={query}>{({ plan }) => (plan ? <Sheets plan={plan} /> : <NotFound thing="plan" />)}</Loaded>
      </Page>
    </div>
  );
}

function Sheets({ plan }: { plan: NonNullable<DriverSheetsQuery['plan']> }): ReactNode {
  const format = useFormat();
  const [periodNumber] = useUrlNumber('period', 1);
  const [routeNumber] = useUrlNumber('route', 0);
  const period = plan.periods[periodNumber - 1] ?? plan.periods[0]!;
  const only = period.routes[routeNumber - 1];
  return (
    <>
      <div className="grid grid-cols-2 gap-3 print:hidden">
        <SelectField<string>
          label="Period"
          value={String(period.number)}
          options={plan.periods.map(({ number, startsOn }) => ({
            value: String(number),
            label: format.date(startsOn),
          }))}
          onChange={(next) => setUrlParams({ period: next, route: null })}
        />
        <SelectField<string>
          label="Route"
          value={only ? String(routeNumber) : ''}
          options={[
            { value: '', label: 'All, a page each' },
            ...period.routes.map((_, index) => ({ value: String(index + 1), label: `Route ${index + 1}` })),
          ]}
          onChange={(route) => setUrlParams({ route })}
        />
      </div>
      {period.routes.length === 0 && (
        <EmptyState icon={Truck} title="No routes in this period">
          Choose another period above.
        </EmptyState>
      )}
      <div className="space-y-5 print:space-y-0">
        {period.routes.map(
          (route, index) =>
            (!only || route === only) && (
              <DriverSheet key={index} plan={plan} startsOn={period.startsOn} route={route} number={index + 1} />
            ),
        )}
      </div>
    </>
  );
}
