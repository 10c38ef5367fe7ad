'use client';
import { Plus, type LucideIcon } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import type { Format } from '@/lib/format.ts';
import { href, useUrlParam } from '@/lib/url-state.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { type Status, StatusBadge, statusLabel } from './badge.tsx';
import { Button } from './button.tsx';
import { type Column, DataTable } from './data-table.tsx';
import { Dialog } from './dialog.tsx';
import { Page } from './page.tsx';
import { EmptyState, Loaded } from './states.tsx';

interface ListPageProps<Row> {
  title: string;
  /** One of the things listed, which is also its page's route: "study". */
  noun: string;
  icon: LucideIcon;
  /** What these are for. */
  purpose: string;
  query: ComponentProps<typeof Loaded>['query'];
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  form: (close: () => void) => ReactNode;
}

export const statusColumn: Column<{ status: Status }> = {
  id: 'status',
  header: 'Status',
  width: 120,
  filter: true,
  value: ({ status }) => statusLabel(status),
  cell: ({ status }) => <StatusBadge status={status} />,
};

export function startedColumn(format: Format): Column<{ createdAt: string }> {
  return {
    id: 'started',
    header: 'Started',
    numeric: true,
    width: 130,
    value: ({ createdAt }) => createdAt,
    cell: ({ createdAt }) => <span className="text-muted">{format.ago(createdAt)}</span>,
  };
}

/** A page that lists things of one kind, with a dialog to start another. */
export function ListPage<Row extends { id: string }>(props: ListPageProps<Row>): ReactNode {
  const { title, noun, icon, purpose, query, rows, columns, form } = props;
  const router = useRouter();
  const { can } = useWorkspace();
  const [creating, setCreating] = useUrlParam('new');
  const close = (): void => setCreating(null);
  const create = can.edit && (
    <Button variant="primary" icon={Plus} onClick={() => setCreating('1')}>
      New {noun}
    </Button>
  );
  return (
    <Page title={title} layout="fill" actions={rows.length > 0 && create}>
      <Loaded query={query}>
        {() => (
          <DataTable
            label={title}
            className="flex-1"
            rowHeight={40}
            rows={rows}
            columns={columns}
            rowId={({ id }) => id}
            onSelect={({ id }) => router.push(href(`/${noun}`, { id }))}
            empty={
              <EmptyState icon={icon} title={`No ${title.toLowerCase()} yet`} action={create}>
                {purpose}
              </EmptyState>
            }
          />
        )}
      </Loaded>
      {creating && can.edit && (
        <Dialog title={`New ${noun}`} description={purpose} onClose={close}>
          {form(close)}
        </Dialog>
      )}
    </Page>
  );
}
