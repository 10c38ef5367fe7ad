'use client';
import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWorkspace } from '@/shell/workspace.ts';
import { Card } from '@/ui/card.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState } from '@/ui/states.tsx';
import { NewNetworkForm } from './new-network-form.tsx';

export function FirstNetwork(): ReactNode {
  const { team, can } = useWorkspace();
  return (
    <Page title={team.name} layout="narrow">
      {can.edit ? (
        <Card
          title="Create a network"
          description="A network is a set of warehouses and sites, with their demand. Everything else starts from it."
        >
          <NewNetworkForm teamId={team.id} />
        </Card>
      ) : (
        <EmptyState icon={Waypoints} title="This team has no network yet">
          Its sites and plans appear here once a planner adds them.
        </EmptyState>
      )}
    </Page>
  );
}
