import { connect } from '@tideover/db';
import { randomUUID } from 'node:crypto';
import { resetPath, RESET_SECONDS } from '../../platform/auth.ts';
import { ConfigError } from '../../platform/config.ts';
import { hashToken, newToken } from '../../platform/tokens.ts';

/** For the operator of a server with no mail: the path of the page where this account chooses a new password. */
export async function createResetPath(databaseUrl: string, address: string): Promise<string> {
  const db = connect(databaseUrl);
  try {
    const email = address.trim().toLowerCase();
    const user = await db.user.findFirst({ where: { email, accounts: { some: { providerId: 'credential' } } } });
    if (!user) throw new ConfigError(`No account has the address ${email}.`);
    const token = newToken();
    await db.verification.create({
      data: {
        id: randomUUID(),
        identifier: hashToken(`reset-password:${token}`),
        value: user.id,
        expiresAt: new Date(Date.now() + RESET_SECONDS * 1000),
      },
    });
    return resetPath(token);
  } finally {
    await db.$disconnect();
  }
}
