'use client';
import { useQuery } from '@apollo/client/react';
import { useRouter, useSearchParams } from 'next/navigation';
import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { askAhead } from '@/api/ask-ahead.ts';
import { Welcome } from '@/features/accounts/welcome.tsx';
import type { WorkspaceQuery } from '@/generated/graphql.ts';
import { createFormat, FormatContext } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { TileStyleContext } from '@/map/tile-style.ts';
import { ErrorState } from '@/ui/states.tsx';
import { useLiveTeam } from './use-live-team.ts';
import { RememberContext, type Workspace, WorkspaceContext, workspaceQuery, type WorkspaceTeam } from './workspace.ts';

if (typeof window !== 'undefined') askAhead(workspaceQuery, {});

/** Lets only a signed-in member of a team through to its children. */
export function WorkspaceProvider({ children }: { children: ReactNode }): ReactNode {
  // Reading the address first keeps all that follows out of the static export, where there is no browser.
  const params = useSearchParams();
  const { data, error, refetch } = useQuery(workspaceQuery, { errorPolicy: 'all' });
  if (!data) {
    return (
      <main className="grid min-h-dvh" aria-busy={!error}>
        {error && <ErrorState error={error} onRetry={() => void refetch().catch(() => undefined)} />}
      </main>
    );
  }
  const { viewer, teams: [firstTeam] = [] } = data;
  if (!viewer) return <GoToSignIn />;
  if (!firstTeam) return <Welcome email={viewer.email} />;
  return (
    <Place data={data} viewer={viewer} firstTeam={firstTeam} params={params}>
      {children}
    </Place>
  );
}

function GoToSignIn(): ReactNode {
  const router = useRouter();
  useEffect(() => {
    const here = location.pathname + location.search;
    if (location.pathname !== '/sign-in') router.replace(href('/sign-in', { next: here === '/' ? null : here }));
  }, [router]);
  return null;
}

interface PlaceProps {
  data: WorkspaceQuery;
  viewer: Workspace['viewer'];
  firstTeam: WorkspaceTeam;
  params: URLSearchParams;
  children: ReactNode;
}

/** A place is a network, or a team that may have none: the one that the address names, else the one last looked at. */
function Place({ data: { teams, server }, viewer, firstTeam, params, children }: PlaceProps): ReactNode {
  const [lastPlaceId, setLastPlaceId] = useState(() => localStorage.getItem('place'));
  const [lastProductId, setLastProductId] = useState(() => localStorage.getItem('product'));
  const remember = useCallback((placeId: string, productId?: string | null) => {
    localStorage.setItem('place', placeId);
    setLastPlaceId(placeId);
    if (!productId) return;
    localStorage.setItem('product', productId);
    setLastProductId(productId);
  }, []);

  const placeId = params.get('network') ?? params.get('team') ?? lastPlaceId;
  const productId = params.get('product') ?? lastProductId;
  const workspace = useMemo((): Workspace => {
    const team =
      teams.find(({ id, networks }) => id === placeId || networks.some((network) => network.id === placeId)) ??
      firstTeam;
    const network = team.networks.find(({ id }) => id === placeId) ?? team.networks[0] ?? null;
    const product = network?.products.find(({ id }) => id === productId) ?? network?.products[0] ?? null;
    const may = new Set(team.viewerPermissions);
    const can = {
      edit: may.has('EDIT'),
      comment: may.has('COMMENT'),
      approve: may.has('APPROVE'),
      manage: may.has('MANAGE'),
    };
    return { viewer, teams, team, network, product, can };
  }, [viewer, teams, firstTeam, placeId, productId]);

  const { team, network, product } = workspace;
  const { locale, currency, distanceUnit } = team;
  const quantityUnit = product?.unit ?? 'units';
  const period = network?.period ?? 'WEEK';
  const format = useMemo(
    () => createFormat({ locale, currency, quantityUnit, period, miles: distanceUnit === 'MILES' }),
    [locale, currency, quantityUnit, period, distanceUnit],
  );
  useLiveTeam(team.id);

  return (
    <WorkspaceContext value={workspace}>
      <RememberContext value={remember}>
        <FormatContext value={format}>
          <TileStyleContext value={server.mapStyleUrl ?? null}>{children}</TileStyleContext>
        </FormatContext>
      </RememberContext>
    </WorkspaceContext>
  );
}
