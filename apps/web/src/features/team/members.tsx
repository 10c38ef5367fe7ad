'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { restartAt } from '@/api/session.ts';
import { graphql } from '@/generated/gql.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Avatar, Badge } from '@/ui/badge.tsx';
import { Card, Facts } from '@/ui/card.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { ItemRow, RemoveButton } from '@/ui/item-list.tsx';
import { LinkList } from '@/ui/link-list.tsx';
import { Loaded } from '@/ui/states.tsx';
import { runAction } from '@/ui/toast.tsx';
import { Invitations } from './invitations.tsx';
import { describeRole, roles } from './roles.ts';

export const membersQuery = graphql(`
  query Members($teamId: ID!) {
    team(id: $teamId) {
      id
      members {
        id
        role
        user {
          id
          name
          email
        }
      }
    }
  }
`);

const roleMutation = graphql(`
  mutation ChangeRole($input: MemberUpdateInput!) {
    memberUpdate(input: $input) {
      member {
        id
        role
      }
      errors {
        ...Problem
      }
    }
  }
`);

const removeMutation = graphql(`
  mutation RemoveMember($memberId: ID!) {
    memberRemove(input: { memberId: $memberId }) {
      errors {
        ...Problem
      }
    }
  }
`);

export function Members(): ReactNode {
  const { team, viewer, can } = useWorkspace();
  const query = useQuery(membersQuery, { variables: { teamId: team.id } });
  const [changeRole] = useMutation(roleMutation);
  const [remove] = useMutation(removeMutation);
  return (
    <>
      <Card title="Members" flush>
        <Loaded query={query}>
          {(data) => (
            <LinkList>
              {data.team?.members.map(({ id: memberId, role, user }) => (
                <ItemRow key={memberId} lead={<Avatar name={user.name} />} title={user.name} note={user.email}>
                  {user.id === viewer.id
                    ? !team.isDemo && (
                        <RemoveButton
                          confirm="Leave"
                          title={`Leave ${team.name}?`}
                          description="You will need a new invitation to come back."
                          action={() => remove({ variables: { memberId } })}
                          onDone={() => restartAt('/')}
                        />
                      )
                    : can.manage && (
                        <RemoveButton
                          confirm="Remove"
                          title={`Remove ${user.name}?`}
                          description="They lose access at once. Their plans and comments stay."
                          action={() => remove({ variables: { memberId } })}
                        />
                      )}
                  {can.manage ? (
                    <SelectField
                      label={`Role of ${user.name}`}
                      hideLabel
                      className="w-32"
                      options={roles}
                      value={role}
                      onChange={(next) =>
                        void runAction(() => changeRole({ variables: { input: { memberId, role: next } } }), {
                          success: `${user.name} is now ${describeRole(next).label.toLowerCase()}`,
                        })
                      }
                    />
                  ) : (
                    <Badge>{describeRole(role).label}</Badge>
                  )}
                </ItemRow>
              ))}
            </LinkList>
          )}
        </Loaded>
      </Card>
      {can.manage && <Invitations />}
      <Card title="Who may do what">
        <Facts items={roles.map(({ label, hint }) => [label, hint])} />
      </Card>
    </>
  );
}
