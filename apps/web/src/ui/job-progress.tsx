'use client';
import type { ReactNode } from 'react';
import type { JobStatus } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useWorkspace } from '@/shell/workspace.ts';
import { ActionButton } from './button.tsx';
import { Card } from './card.tsx';
import { Meter } from './meter.tsx';

export function isUnderWay(job?: { status: JobStatus } | null): boolean {
  return job?.status === 'QUEUED' || job?.status === 'RUNNING';
}

/** Shows how far background work has come, and nothing once it has ended. */
export function JobProgress({
  job,
  cancel,
}: {
  job: { status: JobStatus; progress: number };
  cancel: () => Promise<unknown>;
}): ReactNode {
  const format = useFormat();
  const { can } = useWorkspace();
  if (!isUnderWay(job)) return null;
  return (
    <Card>
      <div className="flex items-center gap-4">
        <p className="shrink-0 text-muted">
          {job.status === 'QUEUED' ? 'Waiting for a worker' : `${format.percent(job.progress, 0)} done`}
        </p>
        <Meter label="Progress" value={job.progress} max={1} className="flex-1" />
        {can.edit && <ActionButton action={cancel}>Cancel</ActionButton>}
      </div>
    </Card>
  );
}
