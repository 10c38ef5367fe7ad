'use client';
import { Menu as MenuIcon } from 'lucide-react';
import { usePathname, useSearchParams } from 'next/navigation';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { FirstNetwork } from '@/features/accounts/first-network.tsx';
import { Button } from '@/ui/button.tsx';
import { NotFound } from '@/ui/states.tsx';
import { ConnectionBanner } from './connection-banner.tsx';
import { InboxLink } from './inbox-link.tsx';
import { Navigation } from './navigation.tsx';
import { SearchButton } from './search-button.tsx';
import { Switcher } from './switcher.tsx';
import { useNamedPlace } from './use-named-place.ts';
import { UserMenu } from './user-menu.tsx';
import { useFollowNetwork, useWorkspace } from './workspace.ts';

const pagesWithoutNetwork = ['/team', '/account'];

export function AppShell({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-dvh flex-col md:h-dvh md:flex-row print:block print:h-auto">
      <a href="#content" className="fixed -top-20 left-2 z-50 rounded-md bg-raised px-3 py-2 shadow-pop focus:top-2">
        Skip to the content
      </a>
      <aside
        aria-label="Workspace"
        className="z-30 flex shrink-0 gap-1 bg-canvas p-2 max-md:sticky max-md:top-0 max-md:items-center max-md:border-b md:w-56 md:flex-col md:gap-2 md:p-2.5 print:hidden"
      >
        <PhoneMenu />
        <Switcher />
        <div className="flex items-center gap-1">
          <SearchButton />
          <InboxLink />
        </div>
        <div className="flex min-h-0 flex-1 flex-col justify-between gap-4 overflow-auto max-md:hidden">
          <Navigation />
          <UserMenu />
        </div>
      </aside>
      <main
        id="content"
        tabIndex={-1}
        className="flex min-w-0 flex-1 flex-col bg-surface outline-none md:my-2 md:mr-2 md:overflow-hidden md:rounded-lg md:border md:shadow-xs print:m-0 print:overflow-visible print:border-0 print:shadow-none"
      >
        <ConnectionBanner />
        <Content>{children}</Content>
      </main>
    </div>
  );
}

function Content({ children }: { children: ReactNode }): ReactNode {
  const { team, network } = useWorkspace();
  const path = usePathname();
  const params = useSearchParams();
  const named = params.get('network') ?? params.get('team');
  const isKnown = named === network?.id || named === team.id;
  useFollowNetwork(isKnown ? named : null, params.get('product'));
  useNamedPlace();
  if (named && !isKnown) return <NotFound thing={params.has('network') ? 'network' : 'team'} />;
  return network || pagesWithoutNetwork.includes(path) ? children : <FirstNetwork />;
}

function PhoneMenu(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>
        <Button variant="ghost" icon={MenuIcon} aria-label="Open the menu" className="md:hidden" />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-black/40" />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed inset-y-0 left-0 z-40 flex w-64 flex-col justify-between gap-4 overflow-auto bg-canvas p-3 shadow-pop"
          onClick={(event) => (event.target as Element).closest('a, [role=menuitem]') && setOpen(false)}
        >
          <Dialog.Title className="sr-only">Menu</Dialog.Title>
          <Navigation />
          <UserMenu />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
