'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { restartAt } from '@/api/session.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { Link } from '@/ui/link.tsx';
import { Notice } from '@/ui/states.tsx';
import { EntryPage } from './entry-page.tsx';
import { entryQuery } from './entry-query.ts';
import { SignUpForm } from './sign-up-form.tsx';

export function SignUpPage(): ReactNode {
  const [next] = useUrlParam('next');
  const [token] = useUrlParam('token');
  const closed = useQuery(entryQuery).data?.server.signUpOpen === false && !token;
  return (
    <EntryPage
      title="Create an account"
      footer={
        <>
          Already have one?{' '}
          <Link className="link" href={href('/sign-in', { next })}>
            Sign in
          </Link>
        </>
      }
    >
      {closed ? (
        <Notice title="Sign-up is by invitation">Ask an owner of your team for a link.</Notice>
      ) : (
        <SignUpForm token={token} submit="Create account" onDone={() => restartAt(next)} />
      )}
    </EntryPage>
  );
}
