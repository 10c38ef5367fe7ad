'use client';
import { useQuery } from '@apollo/client/react';
import { AtSign } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { TextAreaField } from '@/ui/fields.tsx';
import { Form } from '@/ui/form.tsx';
import { Menu, MenuItem } from '@/ui/menu.tsx';
import { useForm } from '@/ui/use-form.ts';

const membersQuery = graphql(`
  query Mentionable($teamId: ID!) {
    team(id: $teamId) {
      id
      members {
        id
        user {
          id
          name
        }
      }
    }
  }
`);

interface CommentFormProps {
  label: string;
  button: string;
  draftKey: string;
  send: (body: string) => Promise<unknown>;
  onDone?: () => void;
  /** More controls beside the button. */
  children?: ReactNode;
}

export function CommentForm({ label, button, draftKey, send, onDone, children }: CommentFormProps): ReactNode {
  const { team, viewer } = useWorkspace();
  const { data } = useQuery(membersQuery, { variables: { teamId: team.id } });
  const others = data?.team?.members.map(({ user }) => user).filter(({ id }) => id !== viewer.id) ?? [];
  const form = useForm({ draftKey, initial: { body: '' }, submit: ({ body }) => send(body), onDone });
  return (
    <Form form={form} className="flex flex-col gap-2">
      <TextAreaField label={label} hideLabel placeholder={label} rows={2} required {...form.field('body')} />
      <div className="flex items-center justify-end gap-2">
        {children}
        {others.length > 0 && (
          <Menu trigger={<Button variant="ghost" icon={AtSign} aria-label="Mention someone" />}>
            {others.map(({ id, name }) => (
              <MenuItem
                key={id}
                onSelect={() => form.set({ body: `${form.values.body.trimEnd()} @${name} `.trimStart() })}
              >
                {name}
              </MenuItem>
            ))}
          </Menu>
        )}
        <Button type="submit" busy={form.busy}>
          {button}
        </Button>
      </div>
    </Form>
  );
}
