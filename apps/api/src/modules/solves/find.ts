import type { Job, Solve } from '@tideover/db';
import { guard } from '../../platform/access.ts';
import { batched, batchedBy } from '../../platform/batched.ts';

export type SolveRow = Omit<Solve, 'checkpoint' | 'locks'> & { job: Job };

/** Prisma's arguments for a `SolveRow`. */
export const SOLVE_ROW = { include: { job: true }, omit: { checkpoint: true, locks: true } } as const;

/** Prisma reads the two rows in turn. The job comes first, so a finished one never goes with a solve that has no plan. */
export const solveById = batched<SolveRow>(async (db, ids) => {
  const jobs = await db.job.findMany({ where: { id: { in: ids } }, include: { solve: { omit: SOLVE_ROW.omit } } });
  return jobs.flatMap(({ solve, ...job }) => (solve ? { ...solve, job } : []));
});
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
