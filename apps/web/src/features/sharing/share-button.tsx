'use client';
import { useMutation, useQuery } from '@apollo/client/react';
import { Link2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton, Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { NumberField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { ItemRow } from '@/ui/item-list.tsx';
import { LinkList } from '@/ui/link-list.tsx';
import { Secret } from '@/ui/secret.tsx';
import { useForm } from '@/ui/use-form.ts';

const linksQuery = graphql(`
  query ShareLinks($planId: ID!) {
    plan(id: $planId) {
      id
      shareLinks {
        id
        createdAt
        expiresAt
      }
    }
  }
`);

const createMutation = graphql(`
  mutation CreateShareLink($input: ShareLinkCreateInput!) {
    shareLinkCreate(input: $input) {
      token
      errors {
        ...Problem
      }
    }
  }
`);

const revokeMutation = graphql(`
  mutation RevokeShareLink($shareLinkId: ID!) {
    shareLinkRevoke(input: { shareLinkId: $shareLinkId }) {
      errors {
        ...Problem
      }
    }
  }
`);

export function ShareButton({ planId }: { planId: string }): ReactNode {
  const [open, setOpen] = useState(false);
  if (!useWorkspace().can.edit) return null;
  return (
    <>
      <Button icon={Link2} onClick={() => setOpen(true)}>
        Share
      </Button>
      {open && (
        <Dialog
          title="Share this plan"
          description="Anyone with the link can read this plan, with its costs, and nothing else."
          onClose={() => setOpen(false)}
        >
          <ShareLinks planId={planId} />
        </Dialog>
      )}
    </>
  );
}

function ShareLinks({ planId }: { planId: string }): ReactNode {
  const format = useFormat();
  const links = useQuery(linksQuery, { variables: { planId } }).data?.plan?.shareLinks ?? [];
  const [create, created] = useMutation(createMutation);
  const [revoke] = useMutation(revokeMutation, { onCompleted: created.reset });
  const form = useForm({
    initial: { days: 14 as number | null },
    submit: ({ days }) => create({ variables: { input: { planId, days } } }),
  });
  const token = created.data?.shareLinkCreate.token;
  return (
    <div className="flex flex-col gap-4">
      <Form form={form} submit="Create link">
        <NumberField label="Works for" unit="days" step={1} required {...form.field('days')} />
      </Form>
      {token && (
        <Secret label="Link" value={location.origin + href('/shared', { token })}>
          It needs no account.
        </Secret>
      )}
      {links.length > 0 && (
        <Card flush>
          <LinkList>
            {links.map(({ id, createdAt, expiresAt }) => (
              <ItemRow
                key={id}
                title={`Made ${format.ago(createdAt)}`}
                note={`Works until ${format.dateTime(expiresAt)}`}
              >
                <ActionButton size="sm" variant="ghost" action={() => revoke({ variables: { shareLinkId: id } })}>
                  Revoke
                </ActionButton>
              </ItemRow>
            ))}
          </LinkList>
        </Card>
      )}
    </div>
  );
}
