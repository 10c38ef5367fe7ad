import { randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import { createContext, type Actor, type Context } from '../../platform/context.ts';
import type { Services } from '../../platform/services.ts';
import { DEMO_ACCOUNTS, DEMO_PASSWORD, type DemoAccount } from './accounts.ts';

/** Makes the demo team, once for a database. */
export async function seedDemo(services: Services): Promise<void> {
  await createContext(services, null).transaction(async (tx) => {
    await tx.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('demo'))`;
    if (await tx.db.team.findFirst({ where: { isDemo: true } })) return;
    const team = await tx.db.team.create({ data: { name: 'Demo team', isDemo: true } });
    for (const account of DEMO_ACCOUNTS) await addAccount(tx, team.id, account);
  });
}

async function addAccount(tx: Context, teamId: string, { name, email, role }: DemoAccount): Promise<Actor> {
  const id = randomUUID();
  const password = await hashPassword(DEMO_PASSWORD);
  await tx.db.user.create({
    data: {
      id,
      name,
      email,
      accounts: { create: { id: randomUUID(), accountId: id, providerId: 'credential', password } },
      memberships: { create: { teamId, role } },
    },
  });
  return { id, name };
}
