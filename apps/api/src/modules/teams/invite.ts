import type { Invitation, Role, Team } from '@tideover/db';
import { z } from 'zod';
import { requirePerson } from '../../platform/access.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { sendMail } from '../../platform/mail.ts';
import { conflict, forbidden, notFound } from '../../platform/refusal.ts';
import { hashToken, newToken } from '../../platform/tokens.ts';
import { validate } from '../../platform/validate.ts';
import { invitations, teamById, teams, userById } from './find.ts';
import { recordTeamChange } from './save-team.ts';

const VALID_DAYS = 7;
const emailSchema = z.string().trim().toLowerCase().max(254).pipe(z.email('Give an e-mail address.'));

/** The filter for invitations that can still be accepted. */
export function pending(): { acceptedAt: null; revokedAt: null; expiresAt: { gt: Date } } {
  return { acceptedAt: null, revokedAt: null, expiresAt: { gt: new Date() } };
}

export function findPendingInvitation(ctx: Context, token: string): Promise<Invitation | null> {
  return ctx.db.invitation.findFirst({ where: { tokenHash: hashToken(token), ...pending() } });
}

export function createInvitation(
  ctx: Context,
  input: { teamId: string; email: string; role: Role },
): Promise<{ invitation: Invitation; token: string }> {
  return ctx.transaction(async (tx) => {
    const { id: teamId, name } = await teams.require(tx, input.teamId, 'manage');
    const email = validate(emailSchema, input.email, 'email');
    if (await tx.db.membership.findFirst({ where: { teamId, user: { email } } })) {
      throw conflict(`${email} is already a member.`, 'email');
    }
    await tx.db.invitation.updateMany({ where: { teamId, email, ...pending() }, data: { revokedAt: new Date() } });
    const token = newToken();
    const expiresAt = new Date(Date.now() + VALID_DAYS * 86_400_000);
    const invitation = await tx.db.invitation.create({
      data: { teamId, email, role: input.role, tokenHash: hashToken(token), expiresAt },
    });
    await recordTeamChange(tx, teamId, 'invitation.created', `invited ${email} as ${input.role.toLowerCase()}`);
    sendMail(tx, {
      to: email,
      subject: `Join “${name}” on Tideover`,
      text: `${tx.actor?.name} invites you as ${input.role.toLowerCase()}. The link works for ${VALID_DAYS} days.`,
      path: `/join?token=${token}`,
    });
    return { invitation, token };
  });
}

export function acceptInvitation(ctx: Context, token: string): Promise<Team> {
  const actor = requirePerson(ctx);
  return ctx.transaction(async (tx) => {
    const seen = await findPendingInvitation(tx, token);
    if (seen) await lockRow(tx, 'Invitation', seen.id);
    const invitation = await findPendingInvitation(tx, token);
    if (!invitation) throw notFound('This invitation is unknown, used or expired. Ask for a new one.', 'token');
    const { id, teamId, email, role } = invitation;
    if ((await userById(tx, actor.id))?.email !== email) {
      throw forbidden(`This invitation is for ${email}. Sign in with that address.`);
    }
    await tx.db.invitation.update({ where: { id }, data: { acceptedAt: new Date() } });
    await tx.db.membership.createMany({ data: { teamId, userId: actor.id, role }, skipDuplicates: true });
    await recordTeamChange(tx, teamId, 'member.joined', `joined as ${role.toLowerCase()}`);
    return teamById.existing(tx, teamId);
  });
}

export function revokeInvitation(ctx: Context, invitationId: string): Promise<Invitation> {
  return ctx.transaction(async (tx) => {
    const { id, teamId, email, acceptedAt } = await invitations.require(tx, invitationId, 'manage');
    if (acceptedAt) throw conflict('This invitation was accepted. Remove the member instead.');
    await recordTeamChange(tx, teamId, 'invitation.revoked', `withdrew the invitation of ${email}`);
    return tx.db.invitation.update({ where: { id }, data: { revokedAt: new Date() } });
  });
}
