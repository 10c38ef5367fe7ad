import type { DistanceUnit, Team } from '@tideover/db';
import { z } from 'zod';
import { requirePerson } from '../../platform/access.ts';
import type { Context } from '../../platform/context.ts';
import { record } from '../../platform/record.ts';
import { nameSchema, validate, withoutNulls } from '../../platform/validate.ts';
import { teams } from './find.ts';

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length === 1;
  } catch {
    return false;
  }
}

const changesSchema = z
  .object({
    name: nameSchema,
    locale: z.string().refine(isLocale, 'Give a language tag such as en-GB or de-DE.'),
    currency: z.string().regex(/^[A-Z]{3}$/, 'Give a currency code such as EUR.'),
    distanceUnit: z.custom<DistanceUnit>(),
    allowSelfApproval: z.boolean(),
  })
  .partial();

export function createTeam(ctx: Context, input: { name: string }): Promise<Team> {
  const actor = requirePerson(ctx);
  const name = validate(nameSchema, input.name, 'name');
  return ctx.transaction(async (tx) => {
    const team = await tx.db.team.create({
      data: { name, memberships: { create: { userId: actor.id, role: 'OWNER' } } },
    });
    await recordTeamChange(tx, team.id, 'team.created', `created the team “${name}”`);
    return team;
  });
}

export function updateTeam(ctx: Context, input: { teamId: string }): Promise<Team> {
  return ctx.transaction(async (tx) => {
    const { id } = await teams.require(tx, input.teamId, 'manage');
    const data = validate(changesSchema, withoutNulls(input));
    const changes = Object.entries(data).map(([key, value]) => `${key} ${value}`);
    await recordTeamChange(tx, id, 'team.updated', `set the team’s settings: ${changes.join(', ')}`);
    return tx.db.team.update({ where: { id }, data });
  });
}

export function recordTeamChange(tx: Context, teamId: string, action: string, summary: string): Promise<void> {
  return record(tx, { teamId, action, subjectType: 'team', subjectId: teamId, summary });
}
