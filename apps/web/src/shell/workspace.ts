import { createContext, useContext, useEffect } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { WorkspaceQuery } from '@/generated/graphql.ts';

export const workspaceQuery = graphql(`
  query Workspace {
    viewer {
      id
      name
      email
    }
    server {
      mapStyleUrl
    }
    teams {
      id
      name
      isDemo
      locale
      currency
      distanceUnit
      allowSelfApproval
      viewerRole
      viewerPermissions
      networks {
        id
        name
        period
        products {
          id
          externalId
          name
          unit
        }
      }
    }
  }
`);

export type WorkspaceTeam = WorkspaceQuery['teams'][number];
export type WorkspaceNetwork = WorkspaceTeam['networks'][number];

/** Who is signed in, and what they are looking at. */
export interface Workspace {
  viewer: NonNullable<WorkspaceQuery['viewer']>;
  teams: WorkspaceTeam[];
  team: WorkspaceTeam;
  /** Null only on the Team and Account pages of a team that has no network yet. */
  network: WorkspaceNetwork | null;
  /** Null until the network has one. */
  product: WorkspaceNetwork['products'][number] | null;
  /** For hiding what a role cannot do. The API decides. */
  can: { edit: boolean; comment: boolean; approve: boolean; manage: boolean };
}

export const WorkspaceContext = createContext<Workspace | null>(null);

/** Makes a network, and perhaps a product, the one shown wherever the address names none. */
export const RememberContext = createContext<(placeId: string, productId?: string | null) => void>(() => undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('Only pages under app/(app) have a workspace.');
  return workspace;
}

export function useNetwork(): WorkspaceNetwork {
  const { network } = useWorkspace();
  if (!network) throw new Error('This page needs a network.');
  return network;
}

/** A page that shows one plan, site or scenario moves the shell, and so the units, to that thing's network and product. */
export function useFollowNetwork(networkId: string | null | undefined, productId?: string | null): void {
  const remember = useContext(RememberContext);
  useEffect(() => {
    if (networkId) remember(networkId, productId);
  }, [networkId, productId, remember]);
}
