'use client';
import { useMutation } from '@apollo/client/react';
import { clsx } from 'clsx';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ThreadItemFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Avatar, Badge } from '@/ui/badge.tsx';
import { ActionButton, Button } from '@/ui/button.tsx';
import { CommentForm } from './comment-form.tsx';

graphql(`
  fragment ThreadItem on Thread {
    id
    planVersion
    period
    route
    siteExternalId
    resolvedAt
    resolvedBy {
      id
      name
    }
    comments {
      id
      authorName
      body
      createdAt
    }
  }
`);

const replyMutation = graphql(`
  mutation Reply($input: CommentCreateInput!) {
    commentCreate(input: $input) {
      thread {
        ...ThreadItem
      }
      errors {
        ...Problem
      }
    }
  }
`);

const resolveMutation = graphql(`
  mutation ResolveThread($input: ThreadResolveInput!) {
    threadResolve(input: $input) {
      thread {
        ...ThreadItem
      }
      errors {
        ...Problem
      }
    }
  }
`);

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

export function ThreadItem({ thread, subject }: { thread: ThreadItemFragment; subject: ReactNode }): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const { id: threadId, resolvedAt, resolvedBy, comments } = thread;
  const [reply] = useMutation(replyMutation);
  const [resolve] = useMutation(resolveMutation, { variables: { input: { threadId, reopen: Boolean(resolvedAt) } } });
  const [replying, setReplying] = useState(false);
  const isLinked = useUrlParam('thread')[0] === threadId;

  return (
    <li
      ref={isLinked ? bringIntoView : undefined}
      className={clsx('flex flex-col gap-3 px-4 py-3', isLinked && 'shadow-[inset_2px_0_var(--accent)]')}
    >
      {subject}
      {comments.map(({ id, authorName, body, createdAt }) => (
        <div key={id} className="flex gap-2.5">
          <Avatar name={authorName} />
          <div className="min-w-0 flex-1">
            <p>
              <span className="font-medium">{authorName}</span>{' '}
              <span className="text-xs text-muted">{format.ago(createdAt)}</span>
            </p>
            <p className={clsx('break-words whitespace-pre-wrap', resolvedAt && 'text-muted')}>{body}</p>
          </div>
        </div>
      ))}
      {replying ? (
        <CommentForm
          label="Write a reply"
          button="Send reply"
          draftKey={`reply:${threadId}`}
          send={(body) => reply({ variables: { input: { threadId, body } } })}
          onDone={() => setReplying(false)}
        />
      ) : (
        <div className="flex items-center gap-1 pl-6 empty:hidden">
          {resolvedAt && <Badge tone="good">Resolved by {resolvedBy?.name}</Badge>}
          {can.comment && !resolvedAt && (
            <Button size="sm" variant="ghost" onClick={() => setReplying(true)}>
              Reply
            </Button>
          )}
          {can.comment && (
            <ActionButton size="sm" variant="ghost" action={resolve}>
              {resolvedAt ? 'Reopen' : 'Resolve'}
            </ActionButton>
          )}
        </div>
      )}
    </li>
  );
}
