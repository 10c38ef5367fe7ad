import type { Membership, Role } from '@tideover/db';
import type { Permission } from '../../platform/access.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { conflict } from '../../platform/refusal.ts';
import { members, userById } from './find.ts';
import { recordTeamChange } from './save-team.ts';

export function changeRole(ctx: Context, input: { memberId: string; role: Role }): Promise<Membership> {
  return ctx.transaction(async (tx) => {
    const { id, teamId, userId } = await lockMember(tx, input.memberId, () => 'manage');
    const member = await tx.db.membership.update({ where: { id }, data: { role: input.role } });
    await requireAnOwner(tx, teamId);
    const { name } = await userById.existing(tx, userId);
    await recordTeamChange(tx, teamId, 'member.updated', `made ${name} ${input.role.toLowerCase()}`);
    return member;
  });
}

export function removeMember(ctx: Context, memberId: string): Promise<string> {
  const isSelf = (member: Membership): boolean => member.userId === ctx.actor?.id;
  return ctx.transaction(async (tx) => {
    const member = await lockMember(tx, memberId, (found) => (isSelf(found) ? 'read' : 'manage'));
    await tx.db.membership.delete({ where: { id: member.id } });
    await requireAnOwner(tx, member.teamId);
    const { name } = await userById.existing(tx, member.userId);
    await recordTeamChange(tx, member.teamId, 'member.removed', isSelf(member) ? 'left the team' : `removed ${name}`);
    return member.id;
  });
}

/** The team is locked so that two owners cannot both step down at once. */
async function lockMember(tx: Context, id: string, needs: (member: Membership) => Permission): Promise<Membership> {
  const member = await members.require(tx, id, 'read');
  await lockRow(tx, 'Team', member.teamId);
  return members.require(tx, id, needs(member));
}

async function requireAnOwner(tx: Context, teamId: string): Promise<void> {
  const team = await tx.db.team.findUniqueOrThrow({ where: { id: teamId } });
  if (!team.isDemo && (await tx.db.membership.count({ where: { teamId, role: 'OWNER' } })) === 0) {
    throw conflict('A team needs an owner. Make someone else an owner first.');
  }
}
