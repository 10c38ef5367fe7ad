import { clsx } from 'clsx';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ImportIssueFragment } from '@/generated/graphql.ts';
import { Button } from '@/ui/button.tsx';

graphql(`
  fragment ImportIssue on ImportIssue {
    code
    message
    column
    rows
    rowCount
  }
`);

const SHOWN_AT_FIRST = 6;

export function IssueList({ tone, issues }: { tone: 'bad' | 'warn'; issues: ImportIssueFragment[] }): ReactNode {
  const [showAll, setShowAll] = useState(false);
  const Icon = tone === 'bad' ? CircleAlert : TriangleAlert;
  if (issues.length === 0) return null;
  return (
    <div role={tone === 'bad' ? 'alert' : undefined}>
      <h3 className="mb-2 font-medium">{tone === 'bad' ? 'To fix before importing' : 'Worth a look'}</h3>
      <ul className={clsx('divide-y rounded-lg border', tone === 'bad' && 'border-bad/40')}>
        {issues.slice(0, showAll ? undefined : SHOWN_AT_FIRST).map((issue, index) => (
          <li key={index} className="flex gap-2.5 px-3 py-2">
            <Icon className={clsx('mt-0.5', tone === 'bad' ? 'text-bad' : 'text-warn')} />
            <p className="min-w-0 break-words">
              <span className="font-medium">{placeOf(issue)}</span> {issue.message}
            </p>
          </li>
        ))}
      </ul>
      {!showAll && issues.length > SHOWN_AT_FIRST && (
        <Button variant="ghost" size="sm" className="mt-1" onClick={() => setShowAll(true)}>
          Show all
        </Button>
      )}
    </div>
  );
}

/** A message about several rows lists them itself. */
function placeOf({ rows, rowCount, column }: ImportIssueFragment): string {
  const parts = [rowCount === 1 && `Row ${rows[0]}`, column && `“${column}”`].filter(Boolean);
  return parts.length > 0 ? `${parts.join(', ')}:` : '';
}
