import type { ReactNode } from 'react';
import { AppShell } from '@/shell/app-shell.tsx';
import { WorkspaceProvider } from '@/shell/workspace-provider.tsx';

export default function AppLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkspaceProvider>
      <AppShell>{children}</AppShell>
    </WorkspaceProvider>
  );
}
