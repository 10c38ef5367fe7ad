'use client';
import { useQuery } from '@apollo/client/react';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import { Button } from '@/ui/button.tsx';
import { SearchBox } from '@/ui/fields.tsx';
import { Popover } from '@/ui/menu.tsx';

export interface PickableSite {
  id: string;
  externalId: string;
  name: string;
}

const sitesQuery = graphql(`
  query PickableSites($networkId: ID!) {
    network(id: $networkId) {
      id
      sites(first: 5000, kind: CUSTOMER) {
        nodes {
          id
          name
          externalId
        }
      }
    }
  }
`);

const mostShown = 50;
/** As in the query. */
const mostRead = 5000;

/** Read once: the form need not wait for thousands of names, nor read them again with each change in the team. */
export function usePickableSites(networkId: string): readonly PickableSite[] {
  return useQuery(sitesQuery, { variables: { networkId }, context: { live: false } }).data?.network?.sites.nodes ?? [];
}

export function SitePicker({
  label,
  sites,
  onPick,
}: {
  label: string;
  sites: readonly PickableSite[];
  onPick: (site: PickableSite) => void;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState('');
  const found = sites.filter(({ name, externalId }) =>
    `${name} ${externalId}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  function pick(site: PickableSite): void {
    onPick(site);
    setOpen(false);
    setSearch('');
  }
  return (
    <Popover
      label={label}
      open={open}
      onOpenChange={setOpen}
      className="w-68 p-1.5"
      trigger={
        <Button icon={Plus} className="self-start">
          {label}
        </Button>
      }
    >
      <SearchBox label="Search sites" value={search} onChange={setSearch} />
      <div className="mt-1.5 max-h-64 overflow-auto">
        {found.slice(0, mostShown).map((site) => (
          <button
            key={site.id}
            type="button"
            className="flex h-8 w-full items-center justify-between gap-2 rounded-md px-2 -outline-offset-2 hover:bg-hover"
            onClick={() => pick(site)}
          >
            <span className="truncate">{site.name}</span>
            <span className="text-xs text-muted">{site.externalId}</span>
          </button>
        ))}
        {(found.length === 0 || found.length > mostShown) && (
          <p className="p-2 text-muted">{found.length ? 'Type to find the others.' : 'No site matches.'}</p>
        )}
        {sites.length === mostRead && <p className="p-2 text-muted">Only the first 5,000 sites can be picked.</p>}
      </div>
    </Popover>
  );
}
