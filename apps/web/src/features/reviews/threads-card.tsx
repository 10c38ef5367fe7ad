'use client';
import { useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ThreadItemFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Card } from '@/ui/card.tsx';
import { SelectField } from '@/ui/fields.tsx';
import { Link } from '@/ui/link.tsx';
import type { Content } from '../plans/view/content.ts';
import { CommentForm } from './comment-form.tsx';
import { ThreadItem } from './thread-item.tsx';

const createMutation = graphql(`
  mutation StartThread($input: ThreadCreateInput!) {
    threadCreate(input: $input) {
      errors {
        ...Problem
      }
    }
  }
`);

type Subject = Partial<Pick<ThreadItemFragment, 'period' | 'route' | 'siteExternalId'>>;

interface ThreadsCardProps {
  planId: string;
  threads: readonly ThreadItemFragment[];
  shown: Content & { number: number };
}

export function ThreadsCard({ planId, threads, shown }: ThreadsCardProps): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const [create] = useMutation(createMutation, { refetchQueries: ['Review'], awaitRefetchQueries: true });
  const [about, setAbout] = useState('{}');
  const siteNames = new Map(shown.sites.map(({ externalId, name }) => [externalId, name]));

  function nameOf({ period, route, siteExternalId }: Subject): string {
    const parts = [
      siteExternalId != null && siteNames.get(siteExternalId),
      route != null && `Route ${route + 1}`,
      period != null && format.periodLabel(shown.periods[period - 1]?.startsOn),
    ];
    return parts.filter(Boolean).join(', ');
  }

  function subjectLink(thread: ThreadItemFragment): ReactNode {
    const { planVersion, period, route, siteExternalId: site } = thread;
    const name = nameOf(thread);
    const version = planVersion === shown.number ? null : planVersion;
    return (
      name && (
        <Link
          className="link self-start text-xs"
          href={href('/plan', { id: planId, version, period, site, route: route == null ? null : route + 1 })}
        >
          {name}
          {version && ` (version ${version})`}
        </Link>
      )
    );
  }

  const subjects: Subject[] = [
    {},
    ...shown.periods.flatMap(({ number, routes }) => routes.map((_, route) => ({ period: number, route }))),
    ...shown.sites
      .toSorted((a, b) => a.name.localeCompare(b.name))
      .map(({ externalId }) => ({ siteExternalId: externalId })),
  ];
  return (
    <Card title="Comments" flush>
      {threads.length === 0 && <p className="px-4 py-3 text-muted">No comments yet.</p>}
      <ul className="divide-y">
        {threads.map((thread) => (
          <ThreadItem key={thread.id} thread={thread} subject={subjectLink(thread)} />
        ))}
      </ul>
      {can.comment && (
        <div className="border-t bg-subtle p-4">
          <CommentForm
            label="Write a comment"
            button="Comment"
            draftKey={`comment:${planId}`}
            send={(body) =>
              create({
                variables: { input: { ...(JSON.parse(about) as Subject), planId, version: shown.number, body } },
              })
            }
            onDone={() => setAbout('{}')}
          >
            <SelectField
              label="About"
              hideLabel
              className="min-w-0 flex-1"
              value={about}
              onChange={setAbout}
              options={subjects.map((subject) => ({
                value: JSON.stringify(subject),
                label: nameOf(subject) || 'The whole plan',
              }))}
            />
          </CommentForm>
        </div>
      )}
    </Card>
  );
}
