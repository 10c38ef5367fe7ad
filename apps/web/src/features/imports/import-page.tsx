'use client';
import { useQuery } from '@apollo/client/react';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ImportsQuery } from '@/generated/graphql.ts';
import { href, setUrlParams, useUrlParam } from '@/lib/url-state.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { ButtonLink, DownloadLink } from '@/ui/button.tsx';
import { Page } from '@/ui/page.tsx';
import { Loaded, NotAllowed, NotFound, Notice } from '@/ui/states.tsx';
import { DropZone } from './drop-zone.tsx';
import { FileReview } from './file-review.tsx';
import { ImportHistory } from './import-history.tsx';
import { TemplatesCard } from './templates-card.tsx';

const importsQuery = graphql(`
  query Imports($networkId: ID!) {
    network(id: $networkId) {
      id
      warehouses {
        id
      }
      sites(first: 1) {
        totalCount
      }
      demand(first: 1) {
        nodes {
          date
        }
      }
      scenarios(first: 1) {
        totalCount
      }
      imports(first: 30) {
        totalCount
        nodes {
          ...ImportEntry
        }
      }
    }
  }
`);

type Network = NonNullable<ImportsQuery['network']>;

/** The files under review live in the address, so a reload returns to them. */
const review = (uploadIds: string[]): void => setUrlParams({ files: uploadIds.join(','), tables: null });

export function ImportPage(): ReactNode {
  const { can } = useWorkspace();
  const { id: networkId } = useNetwork();
  const query = useQuery(importsQuery, { variables: { networkId } });
  const [current, ...waiting] = useUrlParam('files')[0]?.split(',') ?? [];

  if (current && can.edit) {
    return (
      <Page title="Import">
        <FileReview
          key={current}
          uploadId={current}
          waiting={waiting.length}
          onClose={() => review(waiting)}
          onPostpone={() => review([...waiting, current])}
        />
      </Page>
    );
  }
  const exportLink = Boolean(query.data?.network?.sites.totalCount) && (
    <DownloadLink icon={Download} href={`/api/networks/${networkId}/export.xlsx`}>
      Export the network
    </DownloadLink>
  );
  return (
    <Page title="Import" layout="narrow" actions={exportLink}>
      <Loaded query={query}>
        {({ network }) => (network ? <Start network={network} /> : <NotFound thing="network" />)}
      </Loaded>
    </Page>
  );
}

function Start({ network }: { network: Network }): ReactNode {
  const { can } = useWorkspace();
  const { imports } = network;
  const step = nextStep(network);
  return (
    <>
      {can.edit && step && (
        <Notice
          tone={step.tone}
          title={step.title}
          action={
            step.link && (
              <ButtonLink variant="primary" href={step.link.href}>
                {step.link.label}
              </ButtonLink>
            )
          }
        >
          {step.text}
        </Notice>
      )}
      {can.edit ? <DropZone primary={!step?.link} onUploaded={review} /> : <NotAllowed to="import files" />}
      {imports.totalCount > 0 && <ImportHistory entries={imports.nodes} total={imports.totalCount} />}
      <TemplatesCard />
    </>
  );
}

function nextStep({
  sites,
  warehouses,
  demand,
  scenarios,
}: Network): { tone: 'good' | 'warn'; title: string; text: string; link?: { label: string; href: string } } | null {
  if (sites.totalCount === 0 || scenarios.totalCount > 0) return null;
  if (demand.nodes.length === 0)
    return { tone: 'good', title: 'The sites are in', text: 'Next, add their demand history.' };
  if (warehouses.length === 0) {
    return {
      tone: 'warn',
      title: 'There is no warehouse yet',
      text: 'Routes need somewhere to start.',
      link: { label: 'Add the warehouse', href: href('/network', { dialog: 'add' }) },
    };
  }
  const link = { label: 'Create a scenario', href: href('/scenarios', { new: 1 }) };
  return { tone: 'good', title: 'Sites and demand are in', text: 'That is all a first plan needs.', link };
}
