import type { Context } from '../../platform/context.ts';
import { sharedSecret } from '../../platform/auth.ts';
import { HttpRefusal } from '../../platform/http/http-error.ts';
import type { Services } from '../../platform/services.ts';
import { findPendingInvitation } from '../teams/invite.ts';

const FIRST_OWNER = 'first-owner';
/** Demo accounts and API keys have addresses in this domain, which no person can. */
const RESERVED_DOMAIN = '.invalid';

export function isSignUpOpen({ caller }: Context): boolean {
  return caller?.isLocal ?? false;
}

/** The token for the first account, while there is none. Every process gives the same one. */
export async function firstOwnerToken(services: Services): Promise<string | undefined> {
  return (await hasPeople(services)) ? undefined : sharedSecret(services, FIRST_OWNER);
}

/** Runs `signUp` if the caller is on this machine, or brings an invitation or the first owner's token. */
export async function ifMaySignUp(
  ctx: Context,
  email: string,
  token: unknown,
  signUp: () => Promise<Response>,
): Promise<Response> {
  if (email.endsWith(RESERVED_DOMAIN)) throw new HttpRefusal(400, 'INVALID', 'Give a real e-mail address.');
  if (isSignUpOpen(ctx)) return signUp();
  if (typeof token !== 'string' || !/^[\w-]+$/.test(token))
    throw refused('Sign-up is by invitation. Ask an owner for one.');

  const invitation = await findPendingInvitation(ctx, token);
  if (invitation?.email === email) return signUp();
  if (invitation) throw refused(`This invitation is for ${invitation.email}.`);

  const secret = { name: FIRST_OWNER, value: token };
  const { count: claimed } = await ctx.db.secret.deleteMany({ where: secret });
  if (!claimed || (await hasPeople(ctx.services))) throw refused('This link is unknown, used or expired.');
  const response = await signUp();
  // A password that was too short must not use the link up.
  if (!response.ok) await ctx.db.secret.createMany({ data: secret, skipDuplicates: true });
  return response;
}

async function hasPeople({ prisma }: Services): Promise<boolean> {
  return (await prisma.user.findFirst({ where: { NOT: { email: { endsWith: RESERVED_DOMAIN } } } })) !== null;
}

function refused(message: string): HttpRefusal {
  return new HttpRefusal(403, 'FORBIDDEN', message);
}
