import { guard } from '../../platform/access.ts';
import { batched, batchedList } from '../../platform/batched.ts';

export const userById = batched((db, ids) => db.user.findMany({ where: { id: { in: ids } } }));
export const teamById = batched((db, ids) => db.team.findMany({ where: { id: { in: ids } } }));

export const membersOfTeam = batchedList(
  (db, ids) => db.membership.findMany({ where: { teamId: { in: ids } }, orderBy: { id: 'asc' } }),
  (member) => member.teamId,
);

export const teams = guard('team', teamById, (team) => team.id);

export const members = guard(
  'member',
  (ctx, id) => ctx.db.membership.findUnique({ where: { id } }),
  (member) => member.teamId,
);

export const invitations = guard(
  'invitation',
  (ctx, id) => ctx.db.invitation.findUnique({ where: { id } }),
  (invitation) => invitation.teamId,
);
