import type { ApiKey } from '@tideover/db';
import { grants, roleIn } from '../../platform/access.ts';
import { batchedList } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { mutation } from '../../platform/graphql/mutation.ts';
import { RoleType, TeamType } from '../teams/types.ts';
import { createApiKey, revokeApiKey } from './change-key.ts';

const ApiKeyType = builder.objectRef<ApiKey>('ApiKey').implement({
  description: 'Lets another system act in one team, with a role of its own.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'The name that the audit log shows.' }),
    role: t.expose('role', { type: RoleType, description: 'What it may do.' }),
    prefix: t.exposeString('prefix', { description: 'The first characters of its token.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', nullable: true, description: 'When it lapses, if ever.' }),
    revokedAt: t.expose('revokedAt', { type: 'DateTime', nullable: true, description: 'When it was revoked.' }),
    lastUsedAt: t.expose('lastUsedAt', { type: 'DateTime', nullable: true, description: 'Its last use, to a minute.' }),
  }),
});

const keysOfTeam = batchedList(
  (db, ids) => db.apiKey.findMany({ where: { teamId: { in: ids }, revokedAt: null }, orderBy: { createdAt: 'asc' } }),
  (key) => key.teamId,
);

builder.objectField(TeamType, 'apiKeys', (t) =>
  t.field({
    type: [ApiKeyType],
    nullable: true,
    description: 'Its keys that are not revoked, oldest first. Only owners see them.',
    resolve: async ({ id }, _args, ctx) => (grants(await roleIn(ctx, id), 'manage') ? keysOfTeam(ctx, id) : null),
  }),
);

mutation('apiKeyCreate', {
  description: 'Makes an API key. It belongs to the team, and outlives its maker’s membership.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    name: t.string({ required: true, description: 'What it is for.' }),
    role: t.field({ type: RoleType, required: true, description: 'What it may do.' }),
    expiresAt: t.field({ type: 'DateTime', description: 'When it lapses. Left out, it lasts until revoked.' }),
  }),
  returns: {
    apiKey: [ApiKeyType, 'The new key.'],
    token: ['String', 'The secret for `Authorization: Bearer`. It is shown only here.'],
  },
  run: (ctx, input) => createApiKey(ctx, input),
});

mutation('apiKeyRevoke', {
  description: 'Ends a key at once, and its subscriptions with it.',
  input: (t) => ({ apiKeyId: t.id({ required: true, description: 'The key.' }) }),
  returns: { apiKey: [ApiKeyType, 'The revoked key.'] },
  run: async (ctx, { apiKeyId }) => ({ apiKey: await revokeApiKey(ctx, apiKeyId) }),
});
