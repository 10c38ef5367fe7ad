import type { Network, Period } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { record } from '../../platform/record.ts';
import { conflict } from '../../platform/refusal.ts';
import { nameSchema, validate } from '../../platform/validate.ts';
import { teams } from '../teams/find.ts';
import { networks } from './find.ts';

/**
 * The first step of every change to a network's data. It checks the caller, locks the network so that such changes
 * take turns, and raises its revision, which marks its plans out of date.
 */
export async function beginDataChange(tx: Context, networkId: string): Promise<Network> {
  const { id, archivedAt } = await networks.require(tx, networkId, 'edit');
  if (archivedAt) throw conflict('This network is archived. Restore it first.');
  return tx.db.network.update({ where: { id }, data: { revision: { increment: 1 } } });
}

export function recordNetworkChange(tx: Context, network: Network, action: string, summary: string): Promise<void> {
  return record(tx, { teamId: network.teamId, action, subjectType: 'network', subjectId: network.id, summary });
}

/** The column, audit action and verb for archiving something, or for bringing it back. */
export function archiving(restore?: boolean | null): { archivedAt: Date | null; verb: string } {
  return restore ? { archivedAt: null, verb: 'restored' } : { archivedAt: new Date(), verb: 'archived' };
}

export function createNetwork(ctx: Context, input: { teamId: string; name: string; period: Period }): Promise<Network> {
  return ctx.transaction(async (tx) => {
    const { id: teamId } = await teams.require(tx, input.teamId, 'edit');
    const name = validate(nameSchema, input.name, 'name');
    const network = await tx.db.network.create({ data: { teamId, name, period: input.period } });
    await recordNetworkChange(tx, network, 'network.created', `created the network “${name}”`);
    return network;
  });
}

export function updateNetwork(
  ctx: Context,
  input: { networkId: string; name?: string | null; period?: Period | null },
): Promise<Network> {
  return ctx.transaction(async (tx) => {
    const before = await networks.require(tx, input.networkId, 'edit');
    const name = validate(nameSchema, input.name ?? before.name, 'name');
    const period = input.period ?? before.period;
    if (period !== before.period) await beginDataChange(tx, before.id);
    const network = await tx.db.network.update({ where: { id: before.id }, data: { name, period } });
    const summary = `changed the network “${name}”, planned by ${period.toLowerCase()}`;
    await recordNetworkChange(tx, network, 'network.updated', summary);
    return network;
  });
}

export function archiveNetwork(ctx: Context, input: { networkId: string; restore?: boolean | null }): Promise<Network> {
  return ctx.transaction(async (tx) => {
    const { id } = await networks.require(tx, input.networkId, 'edit');
    const { archivedAt, verb } = archiving(input.restore);
    const network = await tx.db.network.update({ where: { id }, data: { archivedAt } });
    await recordNetworkChange(tx, network, `network.${verb}`, `${verb} the network “${network.name}”`);
    return network;
  });
}
