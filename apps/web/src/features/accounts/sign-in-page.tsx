'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { callAuth, restartAt } from '@/api/session.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { ActionButton, Button } from '@/ui/button.tsx';
import { TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Link } from '@/ui/link.tsx';
import { useForm } from '@/ui/use-form.ts';
import { EntryPage } from './entry-page.tsx';
import { entryQuery } from './entry-query.ts';

export function SignInPage(): ReactNode {
  const [next] = useUrlParam('next');
  const { data, error } = useQuery(entryQuery);
  const form = useForm({
    initial: { email: '', password: '' },
    submit: (values) => callAuth('sign-in/email', values),
    onDone: () => restartAt(next),
  });
  // Waiting for the answer keeps the form from jumping when the demo's buttons arrive.
  if (!data && !error) return null;
  const demoAccounts = data?.server.demoAccounts ?? [];

  return (
    <EntryPage
      title="Sign in"
      description="Keep every site stocked, with fewer trips."
      footer={
        data?.server.signUpOpen ? (
          <>
            New here?{' '}
            <Link className="link" href={href('/sign-up', { next })}>
              Create an account
            </Link>
          </>
        ) : (
          'New here? Ask an owner of your team for an invitation.'
        )
      }
    >
      <Form form={form}>
        <TextField label="Email" type="email" autoComplete="username" required {...form.field('email')} />
        <TextField
          label="Password"
          type="password"
          autoComplete="current-password"
          required
          {...form.field('password')}
        />
        <Button type="submit" variant="primary" busy={form.busy}>
          Sign in
        </Button>
        <Link className="link self-center text-xs" href="/reset-password">
          Forgot your password?
        </Link>
      </Form>
      {demoAccounts.length > 0 && (
        <div className="-mx-6 -mb-6 rounded-b-xl border-t bg-subtle px-6 py-5">
          <h2 className="font-medium">Look around first</h2>
          <p className="mt-0.5 text-muted">
            The demo team has a spare-parts network with two years of history, and plans to review.
          </p>
          <div className="mt-3 grid grid-cols-2 gap-2">
            {demoAccounts.map(({ email, password, role }) => (
              <ActionButton
                key={email}
                action={() => callAuth('sign-in/email', { email, password })}
                onDone={() => restartAt(next)}
              >
                Demo {role.toLowerCase()}
              </ActionButton>
            ))}
          </div>
        </div>
      )}
    </EntryPage>
  );
}
