'use client';
import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { callAuth, restartAt } from '@/api/session.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { useWorkspace, workspaceQuery } from '@/shell/workspace.ts';
import { Card } from '@/ui/card.tsx';
import { TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Page } from '@/ui/page.tsx';
import { Notice } from '@/ui/states.tsx';
import { toast } from '@/ui/toast.tsx';
import { useForm } from '@/ui/use-form.ts';

export function AccountPage(): ReactNode {
  const { viewer } = useWorkspace();
  const client = useApolloClient();
  const [changed] = useUrlParam('changed');
  const profile = useForm({
    initial: { name: viewer.name },
    async submit(values) {
      const result = await callAuth('update-user', values);
      await client.refetchQueries({ include: [workspaceQuery] });
      return result;
    },
    onDone: () => toast.success('Saved'),
  });
  const password = useForm({
    initial: { currentPassword: '', password: '' },
    submit: ({ currentPassword, password: newPassword }) =>
      callAuth('change-password', { currentPassword, newPassword, revokeOtherSessions: true }),
    // The session is new, so the socket must be too.
    onDone: () => restartAt('/account?changed=1'),
  });

  return (
    <Page title="Account" layout="narrow">
      {changed && <Notice tone="good">Your password is changed, and you are signed out everywhere else.</Notice>}
      <Card title="Profile" description={`You sign in as ${viewer.email}.`}>
        <Form form={profile} submit="Save name">
          <TextField label="Name" autoComplete="name" required {...profile.field('name')} />
        </Form>
      </Card>
      <Card title="Password" description="Changing it signs you out everywhere else.">
        <Form form={password} submit="Change password" className="grid gap-4 sm:grid-cols-2">
          <TextField
            label="Current password"
            type="password"
            autoComplete="current-password"
            required
            {...password.field('currentPassword')}
          />
          <TextField
            label="New password"
            type="password"
            autoComplete="new-password"
            hint="At least 8 characters."
            required
            {...password.field('password')}
          />
        </Form>
      </Card>
    </Page>
  );
}
