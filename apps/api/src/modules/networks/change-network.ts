import type { Network, Period } from '@tideover/db';
import { lockRow, type Context } from '../../platform/context.ts';
import { record } from '../../platform/record.ts';
import { conflict } from '../../platform/refusal.ts';
import { nameSchema, validate } from '../../platform/validate.ts';
import { teams } from '../teams/find.ts';
import { networkById, networks } from './find.ts';

/** Checks the caller, and locks the network, so that changes to its data take turns. */
export async function lockNetwork(tx: Context, networkId: string): Promise<Network> {
  await lockRow(tx, 'Network', (await networks.require(tx, networkId, 'edit')).id);
  const network = await networkById.existing(tx, networkId);
  if (network.archivedAt) throw conflict('This network is archived. Restore it first.');
  return network;
}

/** Marks the network's plans out of date, and its cached forecasts too. */
export function raiseRevision(tx: Context, { id }: Network): Promise<Network> {
  return tx.db.network.update({ where: { id }, data: { revision: { increment: 1 } } });
}

/** The first step of a change to a network's data. One that may change nothing takes the two steps apart. */
export async function beginDataChange(tx: Context, networkId: string): Promise<Network> {
  return raiseRevision(tx, await lockNetwork(tx, networkId));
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
