'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { restartAt } from '@/api/session.ts';
import { graphql } from '@/generated/gql.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { ActionButton, ButtonLink } from '@/ui/button.tsx';
import { Link } from '@/ui/link.tsx';
import { Loaded, Notice } from '@/ui/states.tsx';
import { runAction } from '@/ui/toast.tsx';
import { EntryPage } from './entry-page.tsx';
import { SignUpForm } from './sign-up-form.tsx';
import { SignedInAs } from './signed-in-as.tsx';

const joinQuery = graphql(`
  query Join($token: String!) {
    viewer {
      id
      email
    }
    invitation(token: $token) {
      id
      email
      role
      teamName
    }
  }
`);

const acceptMutation = graphql(`
  mutation AcceptInvitation($token: String!) {
    invitationAccept(input: { token: $token }) {
      team {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

const rights = {
  OWNER: 'an owner, who can do everything and manage the team',
  PLANNER: 'a planner, who can edit data, solve and submit plans',
  APPROVER: 'an approver, who can comment on plans and approve them',
  VIEWER: 'a viewer, who can read everything',
};

export function JoinPage(): ReactNode {
  const token = useUrlParam('token')[0] ?? '';
  const query = useQuery(joinQuery, { variables: { token } });
  const [accept] = useMutation(acceptMutation, { variables: { token } });
  const here = href('/join', { token });
  const enter = ({ data }: Awaited<ReturnType<typeof accept>>): void =>
    restartAt(href('/', { team: data?.invitationAccept.team?.id }));

  async function acceptAsNewUser(): Promise<void> {
    // The account now exists, so after a failure the page offers to join, not to sign up again.
    if (!(await runAction(() => accept(), { onDone: enter }))) await runAction(() => query.refetch());
  }

  return (
    <Loaded query={query} rows={0}>
      {({ viewer, invitation }) => {
        if (!invitation) {
          return (
            <EntryPage
              title="This invitation no longer works"
              description="It was used, withdrawn or has expired. Ask an owner of the team for a new link."
            >
              <ButtonLink href="/">Go to Tideover</ButtonLink>
            </EntryPage>
          );
        }
        return (
          <EntryPage
            title={`Join ${invitation.teamName}`}
            description={`You are invited as ${rights[invitation.role]}.`}
            footer={
              viewer ? (
                <SignedInAs email={viewer.email} next={here} />
              ) : (
                <>
                  Already have an account?{' '}
                  <Link className="link" href={href('/sign-in', { next: here })}>
                    Sign in
                  </Link>
                </>
              )
            }
          >
            {!viewer ? (
              <SignUpForm
                token={token}
                email={invitation.email}
                submit="Create account and join"
                onDone={() => void acceptAsNewUser()}
              />
            ) : viewer.email.toLowerCase() === invitation.email.toLowerCase() ? (
              <ActionButton variant="primary" action={() => accept()} onDone={enter}>
                Join the team
              </ActionButton>
            ) : (
              <Notice tone="warn" title={`This invitation is for ${invitation.email}`}>
                Sign out, then sign in or sign up with that address.
              </Notice>
            )}
          </EntryPage>
        );
      }}
    </Loaded>
  );
}
