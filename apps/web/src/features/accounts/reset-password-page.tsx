'use client';
import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { callAuth } from '@/api/session.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Link } from '@/ui/link.tsx';
import { Loaded, Notice } from '@/ui/states.tsx';
import { useForm } from '@/ui/use-form.ts';
import { EntryPage } from './entry-page.tsx';
import { entryQuery } from './entry-query.ts';

export function ResetPasswordPage(): ReactNode {
  const [token] = useUrlParam('token');
  const query = useQuery(entryQuery);
  return (
    <EntryPage
      title="Reset your password"
      footer={
        <span className="flex justify-center gap-4">
          <Link className="link" href="/sign-in">
            Sign in
          </Link>
          {token && (
            <Link className="link" href="/reset-password">
              Ask for a new link
            </Link>
          )}
        </span>
      }
    >
      <Loaded query={query}>
        {({ server }) => {
          if (token) return <NewPassword token={token} />;
          if (server.sendsMail) return <AskForLink />;
          return (
            <p className="text-muted">
              This server sends no mail. Whoever runs it can make you a link, with the command{' '}
              <code className="text-ink">tideover reset-password</code>.
            </p>
          );
        }}
      </Loaded>
    </EntryPage>
  );
}

function AskForLink(): ReactNode {
  const [sent, setSent] = useState(false);
  const form = useForm({
    initial: { email: '' },
    submit: (values) => callAuth('request-password-reset', values),
    onDone: () => setSent(true),
  });
  if (sent)
    return <Notice tone="good">If that address has an account, a link is on its way. It works for an hour.</Notice>;
  return (
    <Form form={form} submit="Send a link">
      <TextField label="Email" type="email" autoComplete="username" required {...form.field('email')} />
    </Form>
  );
}

function NewPassword({ token }: { token: string }): ReactNode {
  const [done, setDone] = useState(false);
  const form = useForm({
    initial: { password: '' },
    async submit({ password }) {
      const result = await callAuth('reset-password', { token, newPassword: password });
      const isStale = result.errors[0]?.code === 'INVALID_TOKEN';
      return isStale ? { errors: [{ message: 'This link is used or has expired. Ask for a new one.' }] } : result;
    },
    onDone: () => setDone(true),
  });
  if (done) return <Notice tone="good">Your password is changed. Sign in with it.</Notice>;
  return (
    <Form form={form} submit="Change password">
      <TextField
        label="New password"
        type="password"
        autoComplete="new-password"
        hint="At least 8 characters."
        required
        {...form.field('password')}
      />
    </Form>
  );
}
