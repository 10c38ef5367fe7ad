import type { JobStatus, StudyPoint } from '@tideover/db';
import { guard } from '../../platform/access.ts';
import { batched, batchedList } from '../../platform/batched.ts';
import { isOver } from '../../platform/jobs/job-rows.ts';
import { teamIdVia } from '../networks/find.ts';
import { SOLVE_ROW, type SolveRow } from '../solves/find.ts';

export type PointRow = StudyPoint & { solve: SolveRow };

const studyById = batched((db, ids) => db.study.findMany({ where: { id: { in: ids } } }));
export const studies = guard('study', studyById, teamIdVia);

export const pointsOf = batchedList<PointRow>(
  (db, ids) =>
    db.studyPoint.findMany({
      where: { studyId: { in: ids } },
      include: { solve: SOLVE_ROW },
      orderBy: { solveId: 'asc' },
    }),
  (point) => point.studyId,
);

/** A point with no valid plan is a finding, so a study fails only when every point does. */
export function statusOf(points: PointRow[]): JobStatus {
  const jobs = points.map(({ solve }) => solve.job);
  if (jobs.every(({ status }) => status === 'QUEUED')) return 'QUEUED';
  if (!jobs.every(isOver)) return 'RUNNING';
  if (jobs.some(({ status }) => status === 'CANCELLED')) return 'CANCELLED';
  return jobs.some(({ status }) => status === 'SUCCEEDED') ? 'SUCCEEDED' : 'FAILED';
}
