import { guard } from '../../platform/access.ts';
import { batched } from '../../platform/batched.ts';
import { teamIdVia } from '../networks/find.ts';

export const scenarioById = batched((db, ids) => db.scenario.findMany({ where: { id: { in: ids } } }));
export const scenarios = guard('scenario', scenarioById, teamIdVia);
