import { createContext, useContext, useEffect } from 'react';

export interface WorkspaceNetwork {
  id: string;
  name: string;
  period: 'DAY' | 'WEEK' | 'MONTH';
}

export interface WorkspaceTeam {
  id: string;
  name: string;
  role: 'OWNER' | 'PLANNER' | 'APPROVER' | 'VIEWER';
  networks: WorkspaceNetwork[];
}

/** Who is signed in, and the team and network they are looking at. */
export interface Workspace {
  viewer: { id: string; name: string; email: string };
  teams: WorkspaceTeam[];
  team: WorkspaceTeam;
  /** Null only on the Team and Account pages of a team that has no network yet. */
  network: WorkspaceNetwork | null;
  /** For hiding what a role cannot do. The API decides. */
  can: { edit: boolean; comment: boolean; approve: boolean; manage: boolean };
  showNetwork: (id: string) => void;
}

export const WorkspaceContext = createContext<Workspace | null>(null);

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

/** A page that shows one plan, site or scenario moves the shell to that thing's network. */
export function useFollowNetwork(networkId: string | null | undefined): void {
  const { network, showNetwork } = useWorkspace();
  useEffect(() => {
    if (networkId && networkId !== network?.id) showNetwork(networkId);
  }, [networkId, network?.id, showNetwork]);
}
