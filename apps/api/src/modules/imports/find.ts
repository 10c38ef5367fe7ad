import type { Import } from '@tideover/db';
import { guard } from '../../platform/access.ts';
import { batched } from '../../platform/batched.ts';
import { teamIdVia } from '../networks/find.ts';

export type ImportRow = Omit<Import, 'changes'>;

export const importById = batched<ImportRow>((db, ids) =>
  db.import.findMany({ where: { id: { in: ids } }, omit: { changes: true } }),
);
export const uploadById = batched((db, ids) => db.upload.findMany({ where: { id: { in: ids }, size: { not: null } } }));

export const imports = guard('import', importById, teamIdVia);
export const uploads = guard('upload', uploadById, teamIdVia);
