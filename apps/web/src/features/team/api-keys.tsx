'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { Role } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { NumberField, SelectField, TextField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { ItemRow, RemoveButton } from '@/ui/item-list.tsx';
import { LinkList } from '@/ui/link-list.tsx';
import { Secret } from '@/ui/secret.tsx';
import { Loaded } from '@/ui/states.tsx';
import { useForm } from '@/ui/use-form.ts';
import { describeRole, roles } from './roles.ts';

const keysQuery = graphql(`
  query ApiKeys($teamId: ID!) {
    team(id: $teamId) {
      id
      apiKeys {
        id
        name
        role
        prefix
        expiresAt
        lastUsedAt
      }
    }
  }
`);

const createMutation = graphql(`
  mutation CreateApiKey($input: ApiKeyCreateInput!) {
    apiKeyCreate(input: $input) {
      token
      errors {
        ...Problem
      }
    }
  }
`);

const revokeMutation = graphql(`
  mutation RevokeApiKey($apiKeyId: ID!) {
    apiKeyRevoke(input: { apiKeyId: $apiKeyId }) {
      errors {
        ...Problem
      }
    }
  }
`);

const inDays = (days: number): string => new Date(Date.now() + days * 86_400_000).toISOString();

export function ApiKeys(): ReactNode {
  const format = useFormat();
  const teamId = useWorkspace().team.id;
  const query = useQuery(keysQuery, { variables: { teamId } });
  const [create, created] = useMutation(createMutation);
  const [revoke] = useMutation(revokeMutation);
  const form = useForm({
    draftKey: `api-key:${teamId}`,
    initial: { name: '', role: 'VIEWER' as Role, days: 365 as number | null },
    submit: ({ days, ...values }) =>
      create({ variables: { input: { ...values, teamId, expiresAt: days === null ? null : inDays(days) } } }),
  });
  const token = created.data?.apiKeyCreate.token;

  return (
    <Card
      title="API keys"
      description={
        <>
          For other systems. Try the API in the{' '}
          <a className="link" href="/explorer">
            explorer
          </a>
          .
        </>
      }
      flush
    >
      <div className="flex flex-col gap-4 p-4">
        <Form form={form} submit="Create key" className="grid gap-4 sm:grid-cols-3">
          <TextField label="Name" placeholder="ERP" required {...form.field('name')} />
          <SelectField label="Role" options={roles} {...form.field('role')} />
          <NumberField label="Expires after" unit="days" placeholder="Never" max={36_500} {...form.field('days')} />
        </Form>
        {token && (
          <Secret label="New key" value={token}>
            Send it as “Authorization: Bearer”.
          </Secret>
        )}
      </div>
      <Loaded query={query} rows={1}>
        {({ team }) =>
          Boolean(team?.apiKeys?.length) && (
            <div className="border-t">
              <LinkList>
                {team?.apiKeys?.map(({ id, name, role, prefix, expiresAt, lastUsedAt }) => (
                  <ItemRow
                    key={id}
                    title={name}
                    note={`${prefix}… · ${lastUsedAt ? `used ${format.ago(lastUsedAt)}` : 'never used'} · ${expiresAt ? `until ${format.dateTime(expiresAt)}` : 'no expiry'}`}
                  >
                    <Badge>{describeRole(role).label}</Badge>
                    <RemoveButton
                      confirm="Revoke"
                      title={`Revoke ${name}?`}
                      description="Whatever uses this key stops working at once."
                      action={() => revoke({ variables: { apiKeyId: id } })}
                    />
                  </ItemRow>
                ))}
              </LinkList>
            </div>
          )
        }
      </Loaded>
    </Card>
  );
}
