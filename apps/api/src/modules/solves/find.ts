import type { Job, Solve } from '@tideover/db';
import { guard } from '../../platform/access.ts';
import { batched, batchedBy } from '../../platform/batched.ts';

export type SolveRow = Omit<Solve, 'checkpoint' | 'locks'> & { job: Job };

/** Prisma's arguments for a `SolveRow`. */
export const SOLVE_ROW = { include: { job: true }, omit: { checkpoint: true, locks: true } } as const;

export const solveById = batched<SolveRow>((db, ids) =>
  db.solve.findMany({ where: { id: { in: ids } }, ...SOLVE_ROW }),
);
export const solves = guard('solve', solveById, (solve) => solve.job.teamId);

export const lastSolveFrom = batchedBy<SolveRow>(
  (db, ids) =>
    db.solve.findMany({
      where: { basePlanId: { in: ids } },
      orderBy: { id: 'desc' },
      distinct: 'basePlanId',
      ...SOLVE_ROW,
    }),
  (solve) => solve.basePlanId!,
);
