'use client';
import { ArchiveRestore, ChevronsUpDown, Plus } from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { Fragment, type ReactNode, useState } from 'react';
import { NewNetworkForm } from '@/features/accounts/new-network-form.tsx';
import { NewTeamForm } from '@/features/accounts/new-team-form.tsx';
import { href } from '@/lib/url-state.ts';
import { Dialog } from '@/ui/dialog.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/ui/menu.tsx';
import { ArchivedNetworks } from './archived-networks.tsx';
import { Logo } from './logo.tsx';
import { sections } from './navigation.tsx';
import { useWorkspace } from './workspace.ts';

/** Chooses the team, network and product. */
export function Switcher(): ReactNode {
  const { teams, team, network, product, can } = useWorkspace();
  const router = useRouter();
  const here = usePathname();
  const [dialog, setDialog] = useState<'team' | 'network' | 'archived' | null>(null);
  const close = (): void => setDialog(null);
  // One plan or site belongs to one network, so a switch leads to the list that it came from.
  const list =
    sections.flatMap(({ pages }) => pages).find(({ path, detail }) => path === here || detail === here)?.path ?? '/';
  const products = network && network.products.length > 1 ? network.products : [];

  return (
    <>
      <Menu
        align="start"
        trigger={
          <button
            type="button"
            className="flex h-11 min-w-0 items-center gap-2.5 rounded-md px-1.5 text-left hover:bg-ink/5 max-md:flex-1"
          >
            <Logo size={26} />
            <span className="min-w-0 md:flex-1">
              <span className="block truncate leading-4 font-semibold">{network?.name ?? 'No network yet'}</span>
              <span className="block truncate text-xs text-muted">
                {team.name}
                {products.length > 0 && ` · ${product?.name}`}
              </span>
            </span>
            <ChevronsUpDown className="size-3.5 text-muted" />
          </button>
        }
      >
        {teams.map((each) => (
          <Fragment key={each.id}>
            <MenuLabel>{each.name}</MenuLabel>
            {each.networks.map(({ id, name }) => (
              <MenuItem key={id} checked={id === network?.id} onSelect={() => router.push(href(list, { network: id }))}>
                {name}
              </MenuItem>
            ))}
            {each.networks.length === 0 && (
              <MenuItem checked={each.id === team.id} onSelect={() => router.push(href('/', { team: each.id }))}>
                No network yet
              </MenuItem>
            )}
          </Fragment>
        ))}
        {products.length > 0 && (
          <>
            <MenuSeparator />
            <MenuLabel>Product</MenuLabel>
            {products.map(({ id, name }) => (
              <MenuItem
                key={id}
                checked={id === product?.id}
                onSelect={() => router.push(href(list, { network: network?.id, product: id }))}
              >
                {name}
              </MenuItem>
            ))}
          </>
        )}
        <MenuSeparator />
        {can.edit && (
          <MenuItem icon={Plus} onSelect={() => setDialog('network')}>
            New network
          </MenuItem>
        )}
        <MenuItem icon={Plus} onSelect={() => setDialog('team')}>
          New team
        </MenuItem>
        {can.edit && (
          <MenuItem icon={ArchiveRestore} onSelect={() => setDialog('archived')}>
            Archived networks
          </MenuItem>
        )}
      </Menu>
      <Dialog open={dialog === 'archived'} onClose={close} title="Archived networks">
        <ArchivedNetworks teamId={team.id} />
      </Dialog>
      <Dialog
        open={dialog === 'network'}
        onClose={close}
        title="New network"
        description="A set of warehouses and sites, with their demand."
      >
        <NewNetworkForm teamId={team.id} onClose={close} />
      </Dialog>
      <Dialog
        open={dialog === 'team'}
        onClose={close}
        title="New team"
        description="Teams share nothing with each other."
      >
        <NewTeamForm onClose={close} />
      </Dialog>
    </>
  );
}
