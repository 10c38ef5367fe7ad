import type { Prisma, Role } from '@tideover/db';
import { batchedBy } from './batched.ts';
import type { Actor, Context } from './context.ts';
import { forbidden, notFound } from './refusal.ts';

export const PERMISSIONS = ['read', 'comment', 'approve', 'edit', 'manage'] as const;
export type Permission = (typeof PERMISSIONS)[number];

const GRANTS: Record<Role, readonly Permission[]> = {
  VIEWER: ['read'],
  APPROVER: ['read', 'comment', 'approve'],
  PLANNER: ['read', 'comment', 'edit'],
  OWNER: PERMISSIONS,
};

const WHO_MAY: Record<Permission, string> = {
  read: 'a member',
  comment: 'a planner, an approver or an owner',
  approve: 'an approver or an owner',
  edit: 'a planner or an owner',
  manage: 'an owner',
};

const membershipIn = batchedBy<{ teamId: string; role: Role }>(
  async (db, teamIds, { actor }) => {
    const teamId = { in: teamIds };
    if (actor?.isApiKey) return db.apiKey.findMany({ where: { id: actor.id, teamId, ...usableKey() } });
    return actor ? db.membership.findMany({ where: { userId: actor.id, teamId } }) : [];
  },
  (membership) => membership.teamId,
);

/** The filter for API keys that are neither revoked nor expired. */
export function usableKey(): Prisma.ApiKeyWhereInput {
  return { revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
}

/** The filter for the teams that the actor may read. */
export function teamsOf({ id, isApiKey }: Actor): Prisma.TeamWhereInput {
  return isApiKey ? { apiKeys: { some: { id } } } : { memberships: { some: { userId: id } } };
}

export async function roleIn(ctx: Context, teamId: string): Promise<Role | null> {
  return (await membershipIn(ctx, teamId))?.role ?? null;
}

export function grants(role: Role | null, permission: Permission): boolean {
  return role !== null && GRANTS[role].includes(permission);
}

export function requireActor(ctx: Context): Actor {
  if (!ctx.actor) throw forbidden('Sign in first.');
  return ctx.actor;
}

export function requirePerson(ctx: Context): Actor {
  const actor = requireActor(ctx);
  if (actor.isApiKey) throw forbidden('An API key may not do this. Sign in as a person.');
  return actor;
}

/** The only ways from an id that a caller gave to a row. */
export interface Guard<Row> {
  /** For queries: null when it is absent or not the caller's to see. */
  find(ctx: Context, id: string): Promise<Row | null>;
  /** For mutations: refuses unless the caller has the permission in the row's team. */
  require(ctx: Context, id: string, permission: Permission): Promise<Row>;
}

export function guard<Row>(
  noun: string,
  load: (ctx: Context, id: string) => Promise<Row | null>,
  teamIdOf: (row: Row, ctx: Context) => string | Promise<string>,
): Guard<Row> {
  async function lookUp(ctx: Context, id: string): Promise<{ row: Row; role: Role } | null> {
    const row = ctx.actor && !id.includes('\0') ? await load(ctx, id) : null;
    const role = row && (await roleIn(ctx, await teamIdOf(row, ctx)));
    return row && role ? { row, role } : null;
  }
  return {
    find: async (ctx, id) => (await lookUp(ctx, id))?.row ?? null,
    async require(ctx, id, permission) {
      requireActor(ctx);
      const found = await lookUp(ctx, id);
      // Another team's row answers exactly like a missing one, so that ids reveal nothing.
      if (!found) throw notFound(`There is no such ${noun}.`);
      if (!grants(found.role, permission)) throw forbidden(`Only ${WHO_MAY[permission]} of the team may do this.`);
      return found.row;
    },
  };
}
