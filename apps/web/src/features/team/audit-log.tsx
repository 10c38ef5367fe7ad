'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { DataTable } from '@/ui/data-table.tsx';
import { Loaded } from '@/ui/states.tsx';

const auditQuery = graphql(`
  query AuditLog($teamId: ID!, $after: String) {
    team(id: $teamId) {
      id
      auditLog(first: 500, after: $after) {
        nodes {
          id
          actorName
          summary
          createdAt
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function AuditLog(): ReactNode {
  const format = useFormat();
  const [after, setAfter] = useUrlParam('after');
  const query = useQuery(auditQuery, { variables: { teamId: useWorkspace().team.id, after } });
  const log = query.data?.team?.auditLog;
  return (
    <Card
      title="Audit log"
      description="Nobody can change or remove an entry."
      flush
      actions={
        <>
          {after && <Button onClick={() => setAfter(null)}>Newest</Button>}
          {log?.pageInfo.hasNextPage && <Button onClick={() => setAfter(log.pageInfo.endCursor ?? null)}>Older</Button>}
        </>
      }
    >
      <Loaded query={query}>
        {() => (
          <DataTable
            label="Entries"
            className="max-h-[40rem]"
            rows={log?.nodes ?? []}
            rowId={({ id }) => id}
            columns={[
              {
                id: 'when',
                header: 'When',
                width: 180,
                grow: 0,
                value: ({ createdAt }) => createdAt,
                cell: ({ createdAt }) => <span className="text-muted">{format.dateTime(createdAt)}</span>,
              },
              { id: 'who', header: 'Person', width: 130, grow: 0, filter: true, value: ({ actorName }) => actorName },
              {
                id: 'what',
                header: 'What',
                width: 360,
                value: ({ summary }) => summary,
                cell: ({ summary }) => (
                  <span className="truncate" title={summary}>
                    {summary}
                  </span>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
