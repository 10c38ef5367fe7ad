import { randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import { createContext, type Actor, type Context } from '../../platform/context.ts';
import type { Services } from '../../platform/services.ts';
import { DEMO_APPROVER, DEMO_PASSWORD, DEMO_PLANNER, type DemoAccount } from './accounts.ts';
import { addDemoNetwork } from './add-demo-network.ts';
import { addDemoPlans } from './add-demo-plans.ts';

const SEED_TIMEOUT_MS = 300_000;

/** Makes the demo team, once for a database. */
export async function seedDemo(services: Services): Promise<void> {
  await createContext(services, null).transaction(async (tx) => {
    await tx.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('demo'))`;
    if (await tx.db.team.findFirst({ where: { isDemo: true } })) return;
    const team = await tx.db.team.create({ data: { name: 'Demo team', isDemo: true } });
    const planner = await addAccount(tx, team.id, DEMO_PLANNER);
    const approver = await addAccount(tx, team.id, DEMO_APPROVER);
    const asPlanner = actingAs(tx, planner);
    const { networkId, settings } = await addDemoNetwork(asPlanner, team.id);
    await addDemoPlans(asPlanner, actingAs(tx, approver), networkId, settings);
  }, SEED_TIMEOUT_MS);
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

/** The demo goes through the same use cases as people do, so its audit log and inboxes are real. */
function actingAs(tx: Context, actor: Actor): Context {
  const acting: Context = { ...tx, actor, transaction: (work) => work(acting) };
  return acting;
}
