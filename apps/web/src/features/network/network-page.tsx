'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import { Archive, ArchiveRestore, Plus, Settings, Upload, Waypoints } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href, useUrlChoice, useUrlParam } from '@/lib/url-state.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Button, ButtonLink } from '@/ui/button.tsx';
import { ConfirmDialog } from '@/ui/dialog.tsx';
import { Menu, MenuItem, MenuSeparator } from '@/ui/menu.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';
import { NetworkMap } from './network-map.tsx';
import { NetworkSettingsDialog } from './network-settings-dialog.tsx';
import { SiteDialog } from './site-dialog.tsx';
import { SiteTable } from './site-table.tsx';

const sitesQuery = graphql(`
  query NetworkSites($networkId: ID!, $productId: ID, $archived: Boolean!) {
    network(id: $networkId) {
      id
      sites(first: 5000, archived: $archived) {
        totalCount
        nodes {
          ...NetworkSite
        }
      }
    }
  }
`);

// Asked apart from the sites, so that the table does not wait for a forecast.
const forecastsQuery = graphql(`
  query NetworkForecasts($networkId: ID!, $productId: ID) {
    network(id: $networkId) {
      id
      sites(first: 5000, kind: CUSTOMER) {
        nodes {
          id
          stockPoint(productId: $productId) {
            id
            forecast {
              demandClass
              meanDemand
              periodsOfCover
            }
          }
        }
      }
    }
  }
`);

const archiveMutation = graphql(`
  mutation ArchiveNetwork($networkId: ID!) {
    networkArchive(input: { networkId: $networkId }) {
      errors {
        ...Problem
      }
    }
  }
`);

export function NetworkPage(): ReactNode {
  const format = useFormat();
  const router = useRouter();
  const { id: networkId, name } = useNetwork();
  const { team, product, can } = useWorkspace();
  const [selectedId, select] = useUrlParam('site');
  const [editingId, edit] = useUrlParam('edit');
  const [show, setShow] = useUrlChoice('show', ['current', 'archived']);
  const [dialog, setDialog] = useUrlChoice('dialog', ['none', 'add', 'settings', 'archive']);
  const archived = show === 'archived';
  const query = useQuery(sitesQuery, { variables: { networkId, productId: product?.id, archived } });
  const forecasted = useQuery(forecastsQuery, { variables: { networkId, productId: product?.id } }).data?.network?.sites
    .nodes;
  const [archive] = useMutation(archiveMutation, { variables: { networkId } });

  const found = query.data?.network?.sites;
  const sites = useMemo(
    () => found?.nodes.toSorted((a, b) => Number(b.kind === 'WAREHOUSE') - Number(a.kind === 'WAREHOUSE')) ?? [],
    [found],
  );
  const forecasts = useMemo(
    () =>
      new Map(forecasted?.flatMap(({ id, stockPoint }) => (stockPoint?.forecast ? [[id, stockPoint.forecast]] : []))),
    [forecasted],
  );
  const editing = sites.find(({ id }) => id === editingId);
  const close = (): void => setDialog('none');
  const addSite = (
    <Button icon={Plus} onClick={() => setDialog('add')}>
      Add a site
    </Button>
  );
  const shared = { sites, forecasts, selectedId, onSelect: select, onEdit: edit };

  const actions = archived ? (
    <Button onClick={() => setShow('current')}>Back to current sites</Button>
  ) : (
    can.edit && (
      <>
        {sites.length > 0 && addSite}
        <Menu>
          <MenuItem icon={Settings} onSelect={() => setDialog('settings')}>
            Network settings
          </MenuItem>
          <MenuItem icon={ArchiveRestore} onSelect={() => setShow('archived')}>
            Show archived sites
          </MenuItem>
          <MenuSeparator />
          <MenuItem icon={Archive} danger onSelect={() => setDialog('archive')}>
            Archive this network
          </MenuItem>
        </Menu>
      </>
    )
  );
  const cutShort =
    found && found.totalCount > sites.length
      ? `The first ${format.number(sites.length)} of ${format.number(found.totalCount)} sites. `
      : '';

  return (
    <Page
      title={archived ? 'Archived sites' : 'Network'}
      layout="fill"
      meta={
        sites.length > 0 && (
          <span>
            {cutShort}Stock and capacity in{' '}
            {can.edit ? (
              <button type="button" className="link" title="Change the unit" onClick={() => setDialog('settings')}>
                {format.quantityUnit}
              </button>
            ) : (
              format.quantityUnit
            )}
          </span>
        )
      }
      actions={actions}
    >
      <Loaded query={query} rows={8}>
        {() =>
          sites.length === 0 && !archived ? (
            <EmptyState
              icon={Waypoints}
              title="No sites yet"
              action={
                can.edit && (
                  <>
                    <ButtonLink variant="primary" icon={Upload} href="/import">
                      Import a file
                    </ButtonLink>
                    {addSite}
                  </>
                )
              }
            >
              Bring in your warehouse and the sites it serves, each with its place and capacity.
            </EmptyState>
          ) : (
            <div className="grid flex-1 grid-cols-1 lg:min-h-0 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)] lg:grid-rows-1 xl:grid-cols-[minmax(43.5rem,3fr)_minmax(0,2fr)]">
              <SiteTable {...shared} />
              <NetworkMap {...shared} />
            </div>
          )
        }
      </Loaded>
      {dialog === 'add' && can.edit && <SiteDialog onClose={close} />}
      {editing && can.edit && <SiteDialog site={editing} onClose={() => edit(null)} />}
      {dialog === 'settings' && can.edit && <NetworkSettingsDialog onClose={close} />}
      <ConfirmDialog
        open={dialog === 'archive' && can.edit}
        onClose={close}
        danger
        title={`Archive ${name}?`}
        description="It disappears for the whole team. Nothing is deleted, and you can restore it from the network menu at the top left."
        confirm="Archive network"
        action={() => archive()}
        onDone={() => router.push(href('/', { team: team.id }))}
      />
    </Page>
  );
}
