import { randomUUID } from 'node:crypto';
import type { ApiKey, Role } from '@tideover/db';
import { guard, requirePerson } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { invalid } from '../../platform/refusal.ts';
import { hashToken, newToken } from '../../platform/tokens.ts';
import { nameSchema, validate } from '../../platform/validate.ts';
import { teams } from '../teams/find.ts';
import { recordTeamChange } from '../teams/save-team.ts';
import { keyUserName } from './identify-by-key.ts';

const apiKeys = guard(
  'API key',
  (ctx, id) => ctx.db.apiKey.findUnique({ where: { id } }),
  (key) => key.teamId,
);

export function createApiKey(
  ctx: Context,
  { role, expiresAt, ...input }: { teamId: string; name: string; role: Role; expiresAt?: Date | null },
): Promise<{ apiKey: ApiKey; token: string }> {
  return ctx.transaction(async (tx) => {
    const { id: teamId } = await teams.require(tx, input.teamId, 'manage');
    requirePerson(tx);
    const name = validate(nameSchema, input.name, 'name');
    if (expiresAt && expiresAt <= new Date()) throw invalid('Must be in the future.', 'expiresAt');

    const [id, token] = [randomUUID(), `tdo_${newToken()}`];
    await tx.db.user.create({ data: { id, name: keyUserName(name), email: `${id}@keys.invalid` } });
    const apiKey = await tx.db.apiKey.create({
      data: { id, teamId, name, role, expiresAt, tokenHash: hashToken(token), prefix: token.slice(0, 10) },
    });
    await recordTeamChange(tx, teamId, 'api_key.created', `created the API key “${name}” as ${role.toLowerCase()}`);
    return { apiKey, token };
  });
}

export function revokeApiKey(ctx: Context, apiKeyId: string): Promise<ApiKey> {
  return ctx.transaction(async (tx) => {
    const key = await apiKeys.require(tx, apiKeyId, 'manage');
    if (key.revokedAt) return key;
    await recordTeamChange(tx, key.teamId, 'api_key.revoked', `revoked the API key “${key.name}”`);
    return tx.db.apiKey.update({ where: { id: key.id }, data: { revokedAt: new Date() } });
  });
}
