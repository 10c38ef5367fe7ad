'use client';
import { useQuery } from '@apollo/client/react';
import { ChartColumn, MapPin, Pencil, Upload, Warehouse } from 'lucide-react';
import type { ReactNode } from 'react';
import { ClassLabel } from '@/features/demand/demand-class.tsx';
import { SiteDialog } from '@/features/network/site-dialog.tsx';
import { graphql } from '@/generated/gql.ts';
import type { SiteQuery } from '@/generated/graphql.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { useFollowNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { Button, ButtonLink } from '@/ui/button.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded, NotFound } from '@/ui/states.tsx';
import { AboutCard } from './about-card.tsx';
import { ComingPeriods } from './coming-periods.tsx';
import { DeliveriesCard } from './deliveries-card.tsx';
import { ForecastCard } from './forecast-card.tsx';
import { ForecastNotice } from './forecast-notice.tsx';
import { SiteStats } from './site-stats.tsx';

const siteQuery = graphql(`
  query Site($id: ID!, $productId: ID) {
    site(id: $id) {
      ...NetworkSite
      network {
        id
      }
      stockPoint(productId: $productId) {
        ...SiteStock
        ...SiteDeliveries
        statedRate
        forecast {
          ...DemandFigures
          ...SiteRisk
          ...SiteFan
          periods {
            ...ComingPeriod
          }
        }
      }
    }
  }
`);

export function SitePage(): ReactNode {
  const [id] = useUrlParam('id');
  const [editing, setEditing] = useUrlParam('edit');
  const { product, can } = useWorkspace();
  const query = useQuery(siteQuery, { variables: { id: id ?? '', productId: product?.id } });
  const site = query.data?.site;
  useFollowNetwork(site?.network.id);
  const forecast = site?.stockPoint?.forecast;

  return (
    <Page
      title={site?.name ?? 'Site'}
      parent={{ label: 'Network', href: '/network' }}
      meta={
        site && (
          <>
            {site.externalId !== site.name && <Badge>{site.externalId}</Badge>}
            {forecast?.demandClass && (
              <Badge>
                <ClassLabel id={forecast.demandClass} />
              </Badge>
            )}
            {site.archivedAt && <Badge tone="warn">Archived</Badge>}
          </>
        )
      }
      actions={
        site &&
        !site.archivedAt && (
          <>
            <ButtonLink icon={MapPin} href={href('/network', { site: site.id })}>
              Show on the map
            </ButtonLink>
            {can.edit && (
              <Button icon={Pencil} onClick={() => setEditing('1')}>
                Edit site
              </Button>
            )}
          </>
        )
      }
    >
      <Loaded query={query} rows={8}>
        {() => (site ? <SiteBody site={site} /> : <NotFound thing="site" />)}
      </Loaded>
      {editing && site && can.edit && <SiteDialog site={site} onClose={() => setEditing(null)} />}
    </Page>
  );
}

function SiteBody({ site }: { site: NonNullable<SiteQuery['site']> }): ReactNode {
  const { stockPoint } = site;
  const forecast = stockPoint?.forecast;
  if (!stockPoint || !forecast) return <NoForecast site={site} />;
  return (
    <>
      <ForecastNotice siteId={site.id} statedRate={stockPoint.statedRate} forecast={forecast} />
      <SiteStats stockPoint={stockPoint} forecast={forecast} />
      <ForecastCard forecast={forecast} />
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <ComingPeriods stockPointId={stockPoint.id} periods={forecast.periods} />
        <div className="flex min-w-0 flex-col gap-5">
          <DeliveriesCard stockPoint={stockPoint} calendar={site} />
          <AboutCard forecast={forecast} />
        </div>
      </div>
    </>
  );
}

function NoForecast({ site }: { site: NonNullable<SiteQuery['site']> }): ReactNode {
  const { product, can } = useWorkspace();
  const back = (
    <ButtonLink href={href('/network', site.archivedAt ? { show: 'archived' } : { site: site.id })}>
      See it in the network
    </ButtonLink>
  );
  if (site.archivedAt)
    return (
      <EmptyState title="This site is archived" action={back}>
        Restore it to forecast it again. Its history is kept.
      </EmptyState>
    );
  if (site.kind === 'WAREHOUSE') {
    return (
      <EmptyState icon={Warehouse} title="A warehouse has no demand of its own" action={back}>
        It ships what its customers need.
      </EmptyState>
    );
  }
  if (!site.stockPoint)
    return (
      <EmptyState title={`This site does not stock ${product?.name ?? 'anything yet'}`} action={back}>
        Give it a capacity to plan for it.
      </EmptyState>
    );
  return (
    <EmptyState
      icon={ChartColumn}
      title="No demand history yet"
      action={
        can.edit && (
          <ButtonLink variant="primary" icon={Upload} href="/import">
            Import demand
          </ButtonLink>
        )
      }
    >
      With past orders, this page shows what the site will need and when it may run out.
    </EmptyState>
  );
}
