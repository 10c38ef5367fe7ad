'use client';
import type { ReactNode } from 'react';
import { useUrlChoice } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Page } from '@/ui/page.tsx';
import { NotAllowed } from '@/ui/states.tsx';
import { Tabs } from '@/ui/tabs.tsx';
import { ApiKeys } from './api-keys.tsx';
import { AuditLog } from './audit-log.tsx';
import { Members } from './members.tsx';
import { TeamSettings } from './team-settings.tsx';
import { Webhooks } from './webhooks.tsx';

const TABS = [
  { value: 'members', label: 'Members' },
  { value: 'settings', label: 'Settings' },
  { value: 'keys', label: 'API keys' },
  { value: 'webhooks', label: 'Webhooks' },
  { value: 'audit', label: 'Audit log' },
] as const;

export function TeamPage(): ReactNode {
  const { team, can } = useWorkspace();
  const [tab, setTab] = useUrlChoice('tab', ['members', 'settings', 'keys', 'webhooks', 'audit']);
  return (
    <Page title="Team" meta={team.name} layout="narrow">
      <Tabs label="Team" value={tab} onChange={setTab} options={TABS}>
        <div key={team.id} className="flex flex-col gap-5">
          {tab === 'members' && <Members />}
          {tab === 'settings' && <TeamSettings />}
          {tab === 'keys' && (can.manage ? <ApiKeys /> : <NotAllowed to="manage API keys" />)}
          {tab === 'webhooks' && (can.manage ? <Webhooks /> : <NotAllowed to="manage webhooks" />)}
          {tab === 'audit' && <AuditLog />}
        </div>
      </Tabs>
    </Page>
  );
}
