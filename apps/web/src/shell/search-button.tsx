'use client';
import { skipToken, useQuery } from '@apollo/client/react';
import { MapPin, Route, Search, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { askOnce } from '@/api/query-options.ts';
import { graphql } from '@/generated/gql.ts';
import { href } from '@/lib/url-state.ts';
import { type Command, CommandPalette } from './command-palette.tsx';
import { sections } from './navigation.tsx';
import { useWorkspace } from './workspace.ts';

const searchQuery = graphql(`
  query SearchTargets($networkId: ID!) {
    network(id: $networkId) {
      id
      scenarios(first: 200) {
        nodes {
          id
          name
        }
      }
      plans(first: 200) {
        nodes {
          id
          name
        }
      }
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

export function SearchButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'k' || !(event.metaKey || event.ctrlKey)) return;
      event.preventDefault();
      setOpen(true);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
        className="flex h-8 flex-1 items-center gap-2.5 rounded-md px-2 text-muted hover:text-ink md:border md:bg-surface md:px-[7px]"
      >
        <Search />
        <span className="max-md:sr-only">Search</span>
        <kbd aria-hidden className="ml-auto font-sans text-xs max-md:hidden">
          {navigator.userAgent.includes('Mac') ? '⌘K' : 'Ctrl K'}
        </kbd>
      </button>
      {open && <NetworkSearch onClose={() => setOpen(false)} />}
    </>
  );
}

function NetworkSearch({ onClose }: { onClose: () => void }): ReactNode {
  const { network } = useWorkspace();
  const found = useQuery(searchQuery, network ? { variables: { networkId: network.id }, ...askOnce } : skipToken).data
    ?.network;
  const commands: Command[] = [
    ...sections
      .flatMap(({ pages }) => pages)
      .map(({ label, path, icon }) => ({ label, icon, note: 'Page', href: href(path, { network: network?.id }) })),
    ...(found?.scenarios.nodes ?? []).map(({ id, name }) => ({
      label: name,
      icon: SlidersHorizontal,
      note: 'Scenario',
      href: href('/scenario', { id }),
    })),
    ...(found?.plans.nodes ?? []).map(({ id, name }) => ({
      label: name,
      icon: Route,
      note: 'Plan',
      href: href('/plan', { id }),
    })),
    ...(found?.sites.nodes ?? []).map(({ id, name, externalId }) => ({
      label: name,
      icon: MapPin,
      note: `Site ${externalId}`,
      href: href('/site', { id }),
    })),
  ];
  return <CommandPalette commands={commands} onClose={onClose} />;
}
