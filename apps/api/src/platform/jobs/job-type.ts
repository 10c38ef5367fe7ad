import type { ObjectRef } from '@pothos/core';
import type { Job } from '@tideover/db';
import type { Guard } from '../access.ts';
import { builder, type SchemaTypes } from '../graphql/builder.ts';
import { watch } from '../graphql/watch.ts';
import { isOver } from './job-rows.ts';

export const JobStatusType = builder.enumType('JobStatus', {
  description: 'How far background work has come.',
  values: {
    QUEUED: { description: 'Waiting for a worker.' },
    RUNNING: { description: 'Under way.' },
    SUCCEEDED: { description: 'Ended with a result.' },
    FAILED: { description: 'Ended with no result; `failure` says why.' },
    CANCELLED: { description: 'Ended by someone, with no result.' },
  },
});

export const JobType = builder.interfaceRef<{ job: Job }>('Job').implement({
  description: 'Work that runs in the background.',
  fields: (t) => ({
    id: t.id({ description: 'Its id.', resolve: ({ job }) => job.id }),
    status: t.field({ type: JobStatusType, description: 'How far it has come.', resolve: ({ job }) => job.status }),
    progress: t.float({ description: 'The share done, from 0 to 1.', resolve: ({ job }) => job.progress }),
    stopRequested: t.boolean({
      description: 'Whether someone asked it to finish early.',
      resolve: ({ job }) => job.stopRequested,
    }),
    failure: t.string({ nullable: true, description: 'Why it failed.', resolve: ({ job }) => job.failure }),
    createdAt: t.field({
      type: 'DateTime',
      description: 'When it was asked for.',
      resolve: ({ job }) => job.createdAt,
    }),
    startedAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When a worker first took it.',
      resolve: ({ job }) => job.startedAt,
    }),
    finishedAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When it ended.',
      resolve: ({ job }) => job.finishedAt,
    }),
  }),
});

/** Adds the subscription `kindUpdated(id)`. */
export function followJob<Row extends { job: Job }>(
  kind: string,
  type: ObjectRef<SchemaTypes, Row>,
  rows: Guard<Row>,
): void {
  builder.subscriptionField(`${kind}Updated`, (t) =>
    t.field({
      type,
      description: `Follows a ${kind}. The first event is its current state, and the last is final.`,
      args: { id: t.arg.id({ required: true }) },
      async subscribe(_root, { id }, ctx) {
        const { job } = await rows.require(ctx, id, 'read');
        return watch(ctx, {
          teamId: job.teamId,
          concerns: (event) => event.subjectId === id,
          load: () => rows.find(ctx, id),
          isFinal: (row) => isOver(row.job),
        });
      },
      resolve: (row) => row as never,
    }),
  );
}
