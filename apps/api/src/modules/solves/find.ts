import type { Job, Solve } from '@tideover/db';
import { guard } from '../../platform/access.ts';
import { batched } from '../../platform/batched.ts';

export type SolveRow = Omit<Solve, 'checkpoint' | 'locks'> & { job: Job };

/** Prisma's arguments for a `SolveRow`. */
export const SOLVE_ROW = { include: { job: true }, omit: { checkpoint: true, locks: true } } as const;

export const solveById = batched<SolveRow>((db, ids) => db.solve.findMany({ where: { id: { in: ids } }, ...SOLVE_ROW }));
export const solves = guard('solve', solveById, (solve) => solve.job.teamId);
