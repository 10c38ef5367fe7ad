import { useMutation, useSubscription } from '@apollo/client/react';
import { FileSpreadsheet, Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ImportTableInput } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useUrlParam } from '@/lib/url-state.ts';
import { useNetwork } from '@/shell/workspace.ts';
import { ActionButton, Button } from '@/ui/button.tsx';
import { Meter } from '@/ui/meter.tsx';
import { Loading, Notice } from '@/ui/states.tsx';
import { TableReview } from './table-review.tsx';
import { type Preview, usePreview } from './use-preview.ts';

const importMutation = graphql(`
  mutation FileImport($input: FileImportInput!) {
    fileImport(input: $input) {
      import {
        id
      }
      errors {
        ...Problem
      }
    }
  }
`);

const progressSubscription = graphql(`
  subscription UploadProgress($id: ID!) {
    uploadUpdated(id: $id) {
      id
      fileName
      progress
    }
  }
`);

interface FileReviewProps {
  uploadId: string;
  /** How many more files follow this one. */
  waiting: number;
  onClose: () => void;
  onPostpone: () => void;
}

export function FileReview({ uploadId, waiting, onClose, onPostpone }: FileReviewProps): ReactNode {
  const format = useFormat();
  const { id: networkId } = useNetwork();
  const [stored, store] = useUrlParam('tables');
  const corrected = useMemo(() => parseTables(stored), [stored]);
  const { report, failure, loading, retry } = usePreview(networkId, uploadId, corrected);
  const upload = useSubscription(progressSubscription, { variables: { id: uploadId } }).data?.uploadUpdated;
  const [importFile, { loading: importing }] = useMutation(importMutation);

  const tables: ImportTableInput[] = corrected ?? report?.tables.map(({ kind, sheet }) => ({ kind, sheet })) ?? [];
  const correct = (next: ImportTableInput[]): void => store(JSON.stringify(next));
  const unread = report?.sheets.filter((sheet) => !tables.some((table) => table.sheet === sheet)) ?? [];
  const ready = report && !loading && !failure && report.tables.every(({ errors }) => errors.length === 0);
  const fileName = report?.fileName ?? upload?.fileName ?? 'Your file';
  const busy = loading || importing;

  return (
    <>
      <div className="sticky top-0 z-10 flex flex-wrap items-center gap-3 overflow-clip rounded-lg border bg-surface px-4 py-3 shadow-xs max-md:relative">
        <FileSpreadsheet className="text-muted" />
        <div className="min-w-0 flex-1 basis-48">
          <h2 className="truncate font-semibold">{fileName}</h2>
          <p role="status" className="text-xs text-muted">
            {importing
              ? 'Importing…'
              : loading
                ? 'Reading…'
                : report && !failure
                  ? verdictOn(report, format.number)
                  : 'Not read.'}
            {waiting > 0 && ` ${format.count(waiting, 'more file')} to follow.`}
          </p>
        </div>
        <div className="flex gap-2">
          {waiting > 0 && !ready && !busy && <Button onClick={onPostpone}>Do this one last</Button>}
          <Button disabled={importing} onClick={onClose}>
            {ready && report.added + report.changed === 0 ? 'Close' : waiting > 0 ? 'Skip' : 'Cancel'}
          </Button>
          <ActionButton
            variant="primary"
            disabled={!ready || report.added + report.changed === 0}
            action={() => importFile({ variables: { input: { networkId, uploadId, tables: corrected } } })}
            success={`Imported ${fileName}.`}
            onDone={onClose}
          >
            Import
          </ActionButton>
        </div>
        {busy && (
          <Meter
            label="Progress"
            value={(upload?.progress ?? 0) % 1}
            max={1}
            className="absolute inset-x-0 bottom-0 rounded-none"
          />
        )}
      </div>
      {failure && (
        <Notice tone="bad" action={<Button onClick={retry}>Try again</Button>}>
          {failure}
        </Notice>
      )}
      {!report && loading && <Loading rows={6} />}
      {report?.tables.map((table) => {
        const input = tables.find(({ sheet }) => (sheet ?? '') === (table.sheet ?? '')) ?? tables[0]!;
        const others = tables.filter((other) => other !== input);
        return (
          <TableReview
            key={table.sheet}
            table={table}
            input={input}
            onChange={(changed) => correct(tables.map((each) => (each === input ? changed : each)))}
            onLeaveOut={others.length > 0 ? () => correct(others) : undefined}
          />
        );
      })}
      {unread.length > 0 && (
        <div className="flex flex-wrap items-center gap-2">
          <span className="text-muted">Sheets left out:</span>
          {unread.map((sheet) => (
            <Button
              key={sheet}
              size="sm"
              icon={Plus}
              aria-label={`Read the sheet ${sheet}`}
              onClick={() => correct([...tables, { kind: 'DEMAND', sheet }])}
            >
              {sheet}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

function verdictOn({ tables, added, changed }: Preview, number: (value: number) => string): string {
  if (tables.some(({ errors }) => errors.length > 0)) return 'It cannot be imported yet: see below.';
  if (added + changed === 0) return 'The network already has all of this.';
  return `Ready: ${number(added)} to add and ${number(changed)} to change. You can undo it afterwards.`;
}

function parseTables(text: string | null): ImportTableInput[] | null {
  try {
    const tables: unknown = JSON.parse(text ?? 'null');
    return Array.isArray(tables) && tables.length > 0 && tables.every(Boolean) ? (tables as ImportTableInput[]) : null;
  } catch {
    return null;
  }
}
