'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { Role } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { ItemRow } from '@/ui/item-list.tsx';
import { LinkList } from '@/ui/link-list.tsx';
import { Secret } from '@/ui/secret.tsx';
import { useForm } from '@/ui/use-form.ts';
import { describeRole, roles } from './roles.ts';

const invitationsQuery = graphql(`
  query Invitations($teamId: ID!) {
    server {
      sendsMail
    }
    team(id: $teamId) {
      id
      invitations {
        id
        email
        role
        expiresAt
      }
    }
  }
`);

const inviteMutation = graphql(`
  mutation Invite($input: InvitationCreateInput!) {
    invitationCreate(input: $input) {
      token
      invitation {
        id
        email
      }
      errors {
        ...Problem
      }
    }
  }
`);

const revokeMutation = graphql(`
  mutation RevokeInvitation($invitationId: ID!) {
    invitationRevoke(input: { invitationId: $invitationId }) {
      errors {
        ...Problem
      }
    }
  }
`);

export function Invitations(): ReactNode {
  const format = useFormat();
  const teamId = useWorkspace().team.id;
  const { data } = useQuery(invitationsQuery, { variables: { teamId } });
  const [invite, invited] = useMutation(inviteMutation);
  const [revoke] = useMutation(revokeMutation);
  const form = useForm({
    draftKey: `invite:${teamId}`,
    initial: { email: '', role: 'PLANNER' as Role },
    submit: (values) => invite({ variables: { input: { ...values, teamId } } }),
  });
  const { token, invitation } = invited.data?.invitationCreate ?? {};
  const open = data?.team?.invitations ?? [];

  return (
    <Card title="Invitations" flush>
      <div className="flex flex-col gap-4 border-b p-4 last:border-b-0">
        <Form form={form} submit="Invite" className="grid gap-4 sm:grid-cols-2">
          <TextField label="Email" type="email" required {...form.field('email')} />
          <SelectField
            label="Role"
            options={roles}
            hint={describeRole(form.values.role).hint}
            {...form.field('role')}
          />
        </Form>
        {token && (
          <Secret label="Invitation link" value={location.origin + href('/join', { token })}>
            {data?.server.sendsMail ? 'It is being mailed to' : 'Send it to'} {invitation?.email}.
          </Secret>
        )}
      </div>
      {open.length > 0 && (
        <LinkList>
          {open.map(({ id, email, role, expiresAt }) => (
            <ItemRow
              key={id}
              title={email}
              note={`${describeRole(role).label} · open until ${format.dateTime(expiresAt)}`}
            >
              <ActionButton size="sm" variant="ghost" action={() => revoke({ variables: { invitationId: id } })}>
                Withdraw
              </ActionButton>
            </ItemRow>
          ))}
        </LinkList>
      )}
    </Card>
  );
}
