import type { Upload } from '@tideover/db';
import { builder } from '../../platform/graphql/builder.ts';
import { queryById } from '../../platform/graphql/fields.ts';
import { page } from '../../platform/graphql/page.ts';
import { watch } from '../../platform/graphql/watch.ts';
import { fromJson } from '../../platform/stored.ts';
import { teamIdVia } from '../networks/find.ts';
import { NetworkType } from '../networks/types.ts';
import { imports, uploadById, uploads, type ImportRow } from './find.ts';
import { ImportReportType } from './report-types.ts';
import type { ImportReport } from './report.ts';

export const ImportType = builder.objectRef<ImportRow>('Import').implement({
  description: 'An import that changed a network.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    fileName: t.exposeString('fileName', { description: 'The name of the file.' }),
    authorName: t.exposeString('authorName', { description: 'Who imported it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was imported.' }),
    undoneAt: t.expose('undoneAt', { type: 'DateTime', nullable: true, description: 'When it was undone.' }),
    report: t.field({
      type: ImportReportType,
      description: 'What it did.',
      resolve: (row) => fromJson<ImportReport>(row.report),
    }),
  }),
});

const UploadType = builder.objectRef<Upload>('Upload').implement({
  description:
    'A file sent to `POST /api/networks/{id}/uploads`. It is kept for a day, and a team keeps its newest 20.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    fileName: t.exposeString('fileName', { description: 'The name of the file.' }),
    size: t.int({ description: 'Its size in bytes.', resolve: ({ size }) => size ?? 0 }),
    progress: t.exposeFloat('progress', { description: 'How far its latest preview or import has come, from 0 to 1.' }),
  }),
});

builder.objectField(NetworkType, 'imports', (t) =>
  t.connection({
    type: ImportType,
    description: 'Its imports, newest first.',
    resolve: ({ id: networkId }, args, { db }) =>
      page<'id', ImportRow>(args, {
        by: 'id',
        order: 'desc',
        rows: (window) =>
          db.import.findMany({ ...window, where: { ...window.where, networkId }, omit: { changes: true } }),
        count: () => db.import.count({ where: { networkId } }),
      }),
  }),
);

queryById('import', ImportType, imports);
queryById('upload', UploadType, uploads);

builder.subscriptionField('uploadUpdated', (t) =>
  t.field({
    type: UploadType,
    description: 'Follows the progress of previewing or importing an upload. The first event is its current state.',
    args: { id: t.arg.id({ required: true }) },
    async subscribe(_root, args, ctx) {
      const upload = await uploads.require(ctx, args.id, 'read');
      return watch(ctx, {
        teamId: await teamIdVia(upload, ctx),
        concerns: (event) => event.subjectId === upload.id,
        load: () => uploadById(ctx, upload.id),
      });
    },
    resolve: (upload) => upload,
  }),
);
