import { isDeepStrictEqual } from 'node:util';
import type { Network, Prisma, Scenario } from '@tideover/db';
import { settingsSchema, type Settings } from '@tideover/planner';
import { z } from 'zod';
import { lockRow, type Context } from '../../platform/context.ts';
import { record } from '../../platform/record.ts';
import { notFound } from '../../platform/refusal.ts';
import { toDateColumn, toJson } from '../../platform/stored.ts';
import { nameSchema, requireVersion, validate, withoutNulls } from '../../platform/validate.ts';
import { archiving } from '../networks/change-network.ts';
import { activeProducts, chooseProduct, chooseWarehouse } from '../networks/choose.ts';
import { networkById, networks, warehousesOfNetwork } from '../networks/find.ts';
import { periodOf } from '../networks/load-history.ts';
import { drawSettings } from './default-settings.ts';
import { scenarioById, scenarios } from './find.ts';
import { overridesOf, overridesSchema, type Overrides } from './overrides.ts';

const notesSchema = z.string().max(10_000, 'Use at most 10,000 characters.');

/** A field left out stays as it is. Settings and overrides are replaced whole. */
export interface ScenarioChanges {
  name?: string | null;
  notes?: string | null;
  warehouseId?: string | null;
  productId?: string | null;
  startsOn?: string | null;
  settings?: object | null;
  overrides?: object | null;
}

type Inputs = Pick<Scenario, 'warehouseId' | 'productId' | 'startsOn'> & { settings: Settings; overrides: Overrides };

export function createScenario(ctx: Context, input: ScenarioChanges & { networkId: string }): Promise<Scenario> {
  return ctx.transaction(async (tx) => {
    const network = await networks.require(tx, input.networkId, 'edit');
    const settings =
      input.settings ?? (await drawSettings(tx, network, { ...input, startsOn: input.startsOn ?? undefined }));
    const data = await columns(tx, network, null, { ...input, settings });
    const scenario = await tx.db.scenario.create({ data: { ...data, networkId: network.id } });
    await recordScenarioChange(tx, scenario, 'created');
    return scenario;
  });
}

export function forkScenario(ctx: Context, input: ScenarioChanges & { scenarioId: string }): Promise<Scenario> {
  return ctx.transaction(async (tx) => {
    const parent = await scenarios.require(tx, input.scenarioId, 'edit');
    const data = await columns(tx, await networkById.existing(tx, parent.networkId), parent, input);
    const fork = await tx.db.scenario.create({ data: { ...data, networkId: parent.networkId, parentId: parent.id } });
    await recordScenarioChange(tx, fork, 'forked');
    return fork;
  });
}

export function updateScenario(
  ctx: Context,
  input: ScenarioChanges & { scenarioId: string; version?: number | null },
): Promise<Scenario> {
  return ctx.transaction(async (tx) => {
    const { id, networkId } = await scenarios.require(tx, input.scenarioId, 'edit');
    await lockRow(tx, 'Scenario', id);
    const before = await scenarioById.existing(tx, id);
    requireVersion(before.version, input.version, 'scenario');
    const data = await columns(tx, await networkById.existing(tx, networkId), before, input);
    const inputs = ['warehouseId', 'productId', 'startsOn', 'settings', 'overrides'] as const;
    const outdates = inputs.some((key) => !isDeepStrictEqual(data[key], before[key]));
    const scenario = await tx.db.scenario.update({
      where: { id },
      data: { ...data, version: { increment: 1 }, inputRevision: { increment: outdates ? 1 : 0 } },
    });
    await recordScenarioChange(tx, scenario, 'updated');
    return scenario;
  });
}

export function archiveScenario(
  ctx: Context,
  input: { scenarioId: string; restore?: boolean | null },
): Promise<Scenario> {
  return ctx.transaction(async (tx) => {
    const { id } = await scenarios.require(tx, input.scenarioId, 'edit');
    const { archivedAt, verb } = archiving(input.restore);
    const scenario = await tx.db.scenario.update({ where: { id }, data: { archivedAt } });
    await recordScenarioChange(tx, scenario, verb);
    return scenario;
  });
}

async function recordScenarioChange(tx: Context, { id, name, networkId }: Scenario, verb: string): Promise<void> {
  const { teamId } = await networkById.existing(tx, networkId);
  const summary = `${verb} the scenario “${name}”`;
  await record(tx, { teamId, action: `scenario.${verb}`, subjectType: 'scenario', subjectId: id, summary });
}

type Columns = Pick<Scenario, 'name' | 'notes' | 'warehouseId' | 'productId' | 'startsOn'> &
  Record<'settings' | 'overrides', Prisma.InputJsonValue>;

async function columns(
  tx: Context,
  network: Network,
  base: Scenario | null,
  changes: ScenarioChanges,
): Promise<Columns> {
  const name = validate(nameSchema, changes.name ?? base?.name, 'name');
  const notes = validate(notesSchema, changes.notes ?? base?.notes ?? '', 'notes');
  const { settings, overrides, ...rest } = await inputsOf(tx, network, base, changes);
  return { name, notes, ...rest, settings: toJson(settings), overrides: toJson(overrides) };
}

async function inputsOf(
  tx: Context,
  network: Network,
  base: Scenario | null,
  changes: ScenarioChanges,
): Promise<Inputs> {
  const given = withoutNulls(changes.settings ?? (base?.settings as object));
  const { warehouse, product, ...settings } = validate(
    settingsSchema,
    { ...given, period: periodOf(network) },
    'settings',
  );
  const overrides = changes.overrides
    ? validate(overridesSchema, withoutNulls(changes.overrides), 'overrides')
    : base
      ? overridesOf(base)
      : { sites: [] };
  await requireOwnSites(tx, network, overrides);

  const warehouses = await warehousesOfNetwork(tx, network.id);
  const products = await activeProducts(tx, network.id);
  const warehouseId = changes.warehouseId ?? idByName(warehouses, warehouse, 'warehouse') ?? base?.warehouseId;
  const productId = changes.productId ?? idByName(products, product, 'product') ?? base?.productId;
  const startsOn = changes.startsOn === undefined ? base?.startsOn : changes.startsOn && toDateColumn(changes.startsOn);
  return {
    // Naming the only warehouse now keeps the scenario working when a second one is added.
    warehouseId:
      warehouseId != null || warehouses.length ? (await chooseWarehouse(tx, network.id, warehouseId)).id : null,
    productId: productId != null || products.length ? (await chooseProduct(tx, network.id, productId)).id : null,
    startsOn: startsOn || null,
    settings,
    overrides,
  };
}

function idByName(
  rows: { id: string; externalId: string }[],
  name: string | undefined,
  noun: string,
): string | undefined {
  const row = rows.find(({ externalId }) => externalId === name);
  if (name !== undefined && !row) throw notFound(`The network has no ${noun} “${name}”.`, `settings.${noun}`);
  return row?.id;
}

async function requireOwnSites(tx: Context, network: Network, { sites }: Overrides): Promise<void> {
  if (sites.length === 0) return;
  const own = await tx.db.site.findMany({ where: { networkId: network.id }, select: { id: true } });
  const ids = new Set(own.map(({ id }) => id));
  const index = sites.findIndex(({ siteId }) => !ids.has(siteId));
  if (index >= 0) throw notFound('The network has no such site.', `overrides.sites.${index}.siteId`);
}
