import type { FrozenCase, Scenario } from '@tideover/db';
import type { Case, Settings } from '@tideover/planner';
import { batched } from '../../platform/batched.ts';
import { lockRow, type Context } from '../../platform/context.ts';
import { fromDateColumn, fromJson, toJson } from '../../platform/stored.ts';
import { networkById } from '../networks/find.ts';
import { periodOf } from '../networks/load-history.ts';
import { buildCase } from './build-case.ts';
import { loadTerritory, type Territory } from './load-territory.ts';
import { overridesOf, type Overrides } from './overrides.ts';

/** A site as it stood when the case was frozen. */
export interface OutlineSite {
  id: string;
  externalId: string;
  name: string;
  lat?: number;
  lon?: number;
  x?: number;
  y?: number;
  capacity?: number;
  stock?: number;
  minStock?: number;
  packSize?: number;
  minDrop?: number;
  holdingCost?: number;
  shortageCost?: number;
}

export interface Outline {
  settings: Settings;
  overrides: Overrides;
  unit: string;
  warehouse: OutlineSite;
  sites: OutlineSite[];
}

/** A frozen case less its large columns. */
export type CaseHead = Omit<FrozenCase, 'content' | 'outline'>;

const HEAD = { content: true, outline: true } as const;

export const caseHeadById = batched((db, ids) => db.frozenCase.findMany({ where: { id: { in: ids } }, omit: HEAD }));

const outlineRow = batched((db, ids) =>
  db.frozenCase.findMany({ where: { id: { in: ids } }, select: { id: true, outline: true } }),
);

export async function outlineOf(ctx: Context, caseId: string): Promise<Outline> {
  return fromJson<Outline>((await outlineRow.existing(ctx, caseId)).outline);
}

export async function loadCase(ctx: Context, id: string): Promise<Case> {
  return fromJson<Case>(
    (await ctx.db.frozenCase.findUniqueOrThrow({ where: { id }, select: { content: true } })).content,
  );
}

/** Locks the network, so that the data read is exactly that of its revision. */
export async function lockTerritory(tx: Context, scenario: Scenario): Promise<Territory> {
  await lockRow(tx, 'Network', scenario.networkId);
  const startsOn = scenario.startsOn ? fromDateColumn(scenario.startsOn) : undefined;
  return loadTerritory(tx, await networkById.existing(tx, scenario.networkId), { ...scenario, startsOn });
}

/** Stores all that planning the scenario depends on. Scenarios that differ only in settings can share a territory. */
export async function freezeCase(tx: Context, scenario: Scenario, shared?: Territory): Promise<CaseHead> {
  const territory = shared ?? (await lockTerritory(tx, scenario));
  const { network, warehouse, product, customers } = territory;
  const settings: Settings = { ...fromJson<Settings>(scenario.settings), period: periodOf(network) };
  const overrides = overridesOf(scenario);
  const content: Case = { settings, ...buildCase(territory, overrides, settings.horizon) };
  if (settings.transfers?.neverGive) {
    // A site on the list may since have been closed, archived or given to another warehouse.
    const ids = new Set(content.sites.map(({ id }) => id));
    const neverGive = settings.transfers.neverGive.filter((id) => ids.has(id));
    content.settings = { ...settings, transfers: { ...settings.transfers, neverGive } };
  }

  const idOf = new Map([warehouse, ...customers].map(({ site }) => [site.externalId, site.id]));
  const outlined = (site: Case['warehouse'] & Partial<Case['sites'][number]>): OutlineSite => {
    const { id: externalId, name = externalId, lat, lon, x, y, capacity, stock, minStock } = site;
    const { packSize, minDrop, holdingCost, shortageCost } = site;
    return {
      id: idOf.get(externalId)!,
      externalId,
      name,
      lat,
      lon,
      x,
      y,
      capacity,
      stock,
      minStock,
      packSize,
      minDrop,
      holdingCost,
      shortageCost,
    };
  };
  const outline: Outline = {
    settings,
    overrides,
    unit: product.unit,
    warehouse: outlined(content.warehouse),
    sites: content.sites.map(outlined),
  };
  return tx.db.frozenCase.create({
    data: {
      warehouseId: warehouse.site.id,
      productId: product.id,
      networkRevision: network.revision,
      scenarioRevision: scenario.inputRevision,
      content: toJson(content),
      outline: toJson(outline),
    },
    omit: HEAD,
  });
}
