import { useMutation } from '@apollo/client/react';
import { Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ImportEntryFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { ConfirmDialog, Dialog } from '@/ui/dialog.tsx';
import { IssueList } from './issue-list.tsx';
import { tableKinds } from './table-kinds.ts';

graphql(`
  fragment ImportEntry on Import {
    id
    fileName
    authorName
    createdAt
    undoneAt
    report {
      added
      changed
      skipped
      tables {
        kind
      }
      warnings {
        ...ImportIssue
      }
    }
  }
`);

const undoMutation = graphql(`
  mutation ImportUndo($importId: ID!) {
    importUndo(input: { importId: $importId }) {
      import {
        id
        undoneAt
      }
      errors {
        ...Problem
      }
    }
  }
`);

export function ImportHistory({ entries, total }: { entries: ImportEntryFragment[]; total: number }): ReactNode {
  return (
    <Card
      flush
      title="Earlier imports"
      description={total > entries.length ? `The latest ${entries.length} of ${total}.` : undefined}
    >
      <ul className="divide-y">
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} />
        ))}
      </ul>
    </Card>
  );
}

function Entry({
  entry: { id, fileName, authorName, createdAt, undoneAt, report },
}: {
  entry: ImportEntryFragment;
}): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  const [dialog, setDialog] = useState<'undo' | 'warnings' | null>(null);
  const [undo] = useMutation(undoMutation, { variables: { importId: id } });
  const counts = (['added', 'changed', 'skipped'] as const).flatMap((key) =>
    report[key] > 0 ? `${format.number(report[key])} ${key}` : [],
  );
  const close = (): void => setDialog(null);
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5">
      <div className="min-w-0 flex-1 basis-56">
        <p className="flex flex-wrap items-center gap-x-2">
          <span className="truncate font-medium">{fileName}</span>
          {[...new Set(report.tables.map(({ kind }) => kind))].map((kind) => (
            <Badge key={kind}>{tableKinds[kind].label}</Badge>
          ))}
        </p>
        <p className="mt-0.5 text-xs text-muted">
          {counts.join(', ')} · {authorName},{' '}
          <time dateTime={createdAt} title={format.dateTime(createdAt)}>
            {format.ago(createdAt)}
          </time>
        </p>
      </div>
      {report.warnings.length > 0 && (
        <Button variant="ghost" size="sm" onClick={() => setDialog('warnings')}>
          {format.count(report.warnings.length, 'warning')}
        </Button>
      )}
      {undoneAt && <Badge tone="warn">Undone {format.ago(undoneAt)}</Badge>}
      {!undoneAt && can.edit && (
        <Button size="sm" icon={Undo2} aria-label={`Undo ${fileName}`} onClick={() => setDialog('undo')}>
          Undo
        </Button>
      )}
      <Dialog wide open={dialog === 'warnings'} onClose={close} title={fileName}>
        <IssueList tone="warn" issues={report.warnings} />
      </Dialog>
      <ConfirmDialog
        danger
        open={dialog === 'undo'}
        onClose={close}
        title={`Undo the import of ${fileName}?`}
        description="What it added is removed, and what it replaced comes back. Plans already made stay as they are."
        confirm="Undo import"
        action={() => undo()}
        success="The import is undone."
      />
    </li>
  );
}
